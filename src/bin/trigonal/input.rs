//! Divisors from arguments, a file or standard input: answered on all cores, in order, in constant memory.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use encoding_rs_io::DecodeReaderBytesBuilder;
use rayon::prelude::*;
use serde_json::json;

use crate::arguments::Divisors;
use crate::output::{BAD_INPUT, Output, Refusal, Stop, UNANSWERED};
use crate::progress::Bar;

/// The longest line, in bytes.
const MAX_LINE: u64 = 64 << 20;
/// The most lines that are answered together.
const CHUNK: usize = 1024;

/// How the lines of one command are answered.
pub struct Answers<'a> {
    pub answer: &'a (dyn Fn(&str) -> Result<String, trigonal::Error> + Sync),
    pub json: bool,
    /// Whether a blank line goes between answers.
    pub spaced: bool,
    /// Whether an answer uses all cores, and the bar, by itself. Lines then go one at a time.
    pub exclusive: bool,
    pub bar: Bar,
}

/// A divisor with its line number, or why the line could not be read.
type Item = Result<(Option<usize>, String), Refusal>;

impl Answers<'_> {
    pub fn run(&self, divisors: &Divisors, output: &mut Output) -> Result<(), Stop> {
        let mut first = true;
        let mut print = |origin: &str, items: Vec<Item>| {
            let answer = |item: Item| {
                item.and_then(|(line, text)| (self.answer)(&text).map_err(|e| Refusal::new(&e, origin, line, &text)))
            };
            let results: Vec<_> = if items.len() > 1 {
                items.into_par_iter().map(answer).collect()
            } else {
                items.into_iter().map(answer).collect()
            };
            self.bar.suspend(|| {
                results
                    .into_iter()
                    .try_for_each(|result| self.print(result, &mut first, output))
                    .and_then(|()| output.flush())
            })
        };
        let chunk = if self.exclusive { 1 } else { CHUNK };
        let result = if divisors.divisors.is_empty() {
            Lines::open(divisors).and_then(|mut lines| {
                loop {
                    if !self.exclusive {
                        lines.show(&self.bar);
                    }
                    match lines.next_chunk(chunk)? {
                        items if items.is_empty() => return Ok(()),
                        items => print(&lines.origin, items)?,
                    }
                }
            })
        } else {
            divisors
                .divisors
                .chunks(chunk)
                .try_for_each(|texts| print("DIVISOR", texts.iter().map(|text| Ok((None, text.clone()))).collect()))
        };
        self.bar.clear();
        result
    }

    fn print(&self, result: Result<String, Refusal>, first: &mut bool, output: &mut Output) -> Result<(), Stop> {
        match result {
            Ok(text) => {
                output.line(format_args!("{}{text}", if !std::mem::take(first) && self.spaced { "\n" } else { "" }))
            }
            Err(refusal) => {
                if self.json {
                    output.line(json!({ "error": refusal.message }))?;
                }
                output.flush().map(|()| output.report(&refusal))
            }
        }
    }
}

/// Counts the bytes that are read through it.
struct Counted<R>(R, Arc<AtomicU64>);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| _ = self.1.fetch_add(count as u64, Ordering::Relaxed))
    }
}

struct Lines {
    origin: String,
    reader: BufReader<Box<dyn Read>>,
    number: usize,
    /// The bytes read and the size, if the input is a regular file.
    extent: Option<(Arc<AtomicU64>, u64)>,
}

fn unreadable(origin: &str, error: &io::Error) -> Stop {
    Stop::Refused(Refusal::plain(BAD_INPUT, format!("cannot read {origin}: {error}")))
}

impl Lines {
    fn open(divisors: &Divisors) -> Result<Self, Stop> {
        let (origin, source, extent): (_, Box<dyn Read>, _) =
            match divisors.input.as_ref().filter(|path| path.as_os_str() != "-") {
                None => ("standard input".to_owned(), Box::new(io::stdin()), None),
                Some(path) => {
                    let (origin, read) = (path.display().to_string(), Arc::new(AtomicU64::new(0)));
                    let file = File::open(path).map_err(|error| unreadable(&origin, &error))?;
                    let size =
                        file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
                    (origin, Box::new(Counted(file, read.clone())), size.map(|size| (read, size)))
                }
            };
        let reader = decode(source).map_err(|error| unreadable(&origin, &error))?;
        Ok(Self { origin, reader: BufReader::with_capacity(1 << 18, reader), number: 0, extent })
    }

    fn show(&self, bar: &Bar) {
        match &self.extent {
            Some((read, size)) => {
                bar.update("reading", if self.number == 0 { 0 } else { read.load(Ordering::Relaxed) }, Some(*size))
            }
            None if io::IsTerminal::is_terminal(&io::stdin()) => {}
            None => bar.update("lines", self.number as u64, None),
        }
    }

    /// Up to `most` divisors: at least one unless the input has ended, and then only those that need no waiting.
    fn next_chunk(&mut self, most: usize) -> Result<Vec<Item>, Stop> {
        let (mut items, mut bytes) = (Vec::new(), 0);
        while items.is_empty()
            || items.len() < most
                && bytes < MAX_LINE
                && (self.extent.is_some() || self.reader.buffer().contains(&b'\n'))
        {
            let Some(line) = self.next_line().map_err(|error| unreadable(&self.origin, &error))? else { break };
            self.number += 1;
            bytes += line.len() as u64;
            let refuse = |code, reason: &str| Err(Refusal::plain(code, format!("line {}: {reason}", self.number)));
            // A comment may be in any encoding.
            let content = line.split(|&byte| byte == b'#').next().unwrap_or_default();
            match std::str::from_utf8(content) {
                _ if line.len() as u64 > MAX_LINE => {
                    items.push(refuse(UNANSWERED, "the line is past the limit of 64 MiB"))
                }
                Ok(text) if text.chars().all(|c| c.is_whitespace() || "\u{feff}\u{1a}".contains(c)) => {}
                Ok(text) => items.push(Ok((Some(self.number), text.trim_end().to_owned()))),
                Err(_) => items.push(refuse(BAD_INPUT, "the line is not UTF-8 or UTF-16; save the file as UTF-8")),
            }
        }
        Ok(items)
    }

    /// The next line, cut just past the limit. It ends in LF, CRLF or CR.
    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok((!line.is_empty()).then_some(line));
            }
            let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
            let (length, ending) = (end.unwrap_or(buffer.len()), end.map(|end| buffer[end]));
            line.extend_from_slice(&buffer[..length.min(MAX_LINE as usize + 1 - line.len())]);
            self.reader.consume(length + usize::from(end.is_some()));
            if ending == Some(b'\r') && self.reader.fill_buf()?.starts_with(b"\n") {
                self.reader.consume(1);
            }
            if ending.is_some() {
                return Ok(Some(line));
            }
        }
    }
}

/// UTF-8, from UTF-8 or UTF-16. Without a byte-order mark, UTF-16 shows by the zero byte of its first ASCII character.
fn decode(source: Box<dyn Read>) -> io::Result<Box<dyn Read>> {
    let mut source = BufReader::with_capacity(1 << 16, source);
    let mark: &[u8] = match source.fill_buf()? {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => &[],
        start => match start.iter().take(16).position(|&byte| byte == 0) {
            Some(position) if position % 2 == 1 => &[0xff, 0xfe],
            Some(_) => &[0xfe, 0xff],
            // A UTF-8 mark passes, as white space does.
            None => return Ok(Box::new(source)),
        },
    };
    Ok(Box::new(DecodeReaderBytesBuilder::new().strip_bom(true).build(mark.chain(source))))
}

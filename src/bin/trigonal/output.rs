//! Results to standard output, messages to standard error, and the exit code.

use std::io::{self, BufWriter, IsTerminal, Stdout, Write};
use std::process::ExitCode;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use trigonal::{Error, ErrorKind};

/// The exit code for bad input.
pub const BAD_INPUT: u8 = 2;
/// The exit code for valid input that cannot be answered.
pub const UNANSWERED: u8 = 1;

/// A message for the user.
pub struct Refusal {
    pub code: u8,
    /// The cause alone.
    pub message: String,
    /// The cause, the place and the advice.
    rendered: String,
}

impl Refusal {
    pub fn plain(code: u8, message: String) -> Self {
        Self { code, rendered: render(Group::with_title(Level::ERROR.primary_title(&message))), message }
    }

    /// An error in `text`, which came from `origin`, on this line of it if that is a file.
    pub fn new(error: &Error, origin: &str, line: Option<usize>, text: &str) -> Self {
        let code =
            if matches!(error.kind(), ErrorKind::Limit | ErrorKind::NotApplicable) { UNANSWERED } else { BAD_INPUT };
        let message = line.map_or(error.to_string(), |line| format!("line {line}: {error}"));
        let (shown, span) = excerpt(text, error.span().unwrap_or(0..text.len()));
        let snippet = Snippet::source(&shown)
            .path(origin)
            .line_start(line.unwrap_or(1))
            .annotation(AnnotationKind::Primary.span(span));
        let group =
            Group::with_title(Level::ERROR.primary_title(&message)).elements((!text.is_empty()).then_some(snippet));
        Self { code, rendered: render(group.elements(error.help().map(|help| Level::HELP.message(help)))), message }
    }
}

/// The text up to a little past the start of the span, on one line, and the span within that.
fn excerpt(text: &str, span: std::ops::Range<usize>) -> (String, std::ops::Range<usize>) {
    let (start, end) = (text.floor_char_boundary(span.start), text.floor_char_boundary(span.start + 400));
    // A fault far into a long line is shown without the start of the line.
    let from = if start > 10_000 { text.floor_char_boundary(start - 200) } else { 0 };
    let shown = text[from..end].replace(|c: char| c.is_ascii_control(), " ");
    (shown, start - from..text.floor_char_boundary(span.end).clamp(start, end) - from)
}

fn render(group: Group<'_>) -> String {
    let colour = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    (if colour { Renderer::styled() } else { Renderer::plain() }).render(&[group])
}

/// Why a run ends early.
pub enum Stop {
    Refused(Refusal),
    Output(io::Error),
}

impl Stop {
    pub fn refused(error: Error, origin: &str, text: &str) -> Self {
        Self::Refused(Refusal::new(&error, origin, None, text))
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::refused(error, "", "")
    }
}

pub struct Output {
    stdout: BufWriter<Stdout>,
    /// The worst exit code so far.
    code: u8,
}

impl Default for Output {
    fn default() -> Self {
        Self { stdout: BufWriter::new(io::stdout()), code: 0 }
    }
}

impl Output {
    pub fn line(&mut self, text: impl std::fmt::Display) -> Result<(), Stop> {
        writeln!(self.stdout, "{text}").map_err(Stop::Output)
    }

    pub fn flush(&mut self) -> Result<(), Stop> {
        self.stdout.flush().map_err(Stop::Output)
    }

    pub fn report(&mut self, refusal: &Refusal) {
        self.code = self.code.max(refusal.code);
        // With standard error closed too, the exit code is all that is left to say.
        let _ = writeln!(io::stderr(), "{}", refusal.rendered);
    }

    pub fn finish(mut self, result: Result<(), Stop>) -> ExitCode {
        match result.and(self.flush()) {
            Ok(()) => {}
            Err(Stop::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {}
            Err(Stop::Output(error)) => {
                self.report(&Refusal::plain(UNANSWERED, format!("cannot write the results: {error}")))
            }
            Err(Stop::Refused(refusal)) => self.report(&refusal),
        }
        ExitCode::from(self.code)
    }
}

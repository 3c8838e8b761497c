//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use trigonal::internal::DEFAULT_MAX_DIGITS;

const EXAMPLES: &str = "\
A divisor is a point (3, 1), the common zeros [H, I] of polynomials, or a sum of multiples of them.

Examples:
  trigonal reduce --curve 'y^3 = x^4 + 1' '3*(0, 1)'
  trigonal random --curve 'y^3 = x^5 + x + 1' --field 2^31-1 --count 3
  trigonal group --curve 'y^3 = x^4 + 1' --field 1031";

/// Arithmetic in the Jacobians of trigonal curves C3,s
#[derive(Parser)]
#[command(name = "trigonal", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the reduced divisor of each class
    Reduce(Reduce),
    /// Describe the curve, and an effective divisor on it
    Info(Info),
    /// Print random classes over F_p, one a line
    Random(Random),
    /// Print the order of each class
    Order(Order),
    /// Print the group over F_p, or what is known of the torsion over Q
    Group(Group),
}

impl Command {
    pub fn setting(&self) -> &Setting {
        match self {
            Self::Reduce(Reduce { setting, .. })
            | Self::Info(Info { setting, .. })
            | Self::Random(Random { setting, .. })
            | Self::Order(Order { setting, .. })
            | Self::Group(Group { setting, .. }) => setting,
        }
    }
}

#[derive(Args)]
pub struct Setting {
    /// The curve, such as 'y^3 = x^4 + 1'
    #[arg(long, value_name = "EQUATION", allow_hyphen_values = true)]
    pub curve: String,
    /// Q, or a prime such as 1009, GF(1009) or 2^31-1
    #[arg(long, value_name = "Q|P", default_value = "Q", allow_hyphen_values = true)]
    pub field: String,
    /// The names that stand for x and y
    #[arg(long, value_name = "X,Y", default_value = "x,y", value_parser = variables)]
    pub vars: [String; 2],
    /// The most digits in a coefficient over Q
    #[arg(long, value_name = "N", default_value_t = DEFAULT_MAX_DIGITS)]
    pub max_digits: u64,
}

#[derive(Args)]
pub struct Divisors {
    /// Read divisors from this file, one a line; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "divisors")]
    pub input: Option<PathBuf>,
    /// With none, and no --input, they are read from standard input
    #[arg(value_name = "DIVISOR", value_parser = divisor)]
    pub divisors: Vec<String>,
}

#[derive(Args)]
pub struct Budget {
    /// The most memory that a search uses, such as 500MB
    #[arg(long, value_name = "SIZE", default_value = "2GB", value_parser = size)]
    pub memory: u64,
    /// Run a search that is estimated to take more than two hours of one core
    #[arg(long)]
    pub force: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Engine {
    /// Generated formulas where their guards hold, else the complete law
    Auto,
    /// Only the paper's algorithm, point by point
    Steps,
    /// Only the complete law
    Ideals,
}

#[derive(Args)]
pub struct Reduce {
    #[command(flatten)]
    pub setting: Setting,
    /// Print a line of JSON for each divisor
    #[arg(long)]
    pub json: bool,
    /// How to compute [default: auto, or steps with --trace]
    #[arg(long, value_enum)]
    pub engine: Option<Engine>,
    /// Show F, G, H*, I* and H~ in each round of the paper's algorithm
    #[arg(long)]
    pub trace: bool,
    #[command(flatten)]
    pub divisors: Divisors,
}

#[derive(Args)]
pub struct Info {
    #[command(flatten)]
    pub setting: Setting,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    /// Also print the norm of this function
    #[arg(long, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    pub norm: Option<String>,
    /// An effective divisor, which is not reduced first
    #[arg(value_parser = divisor)]
    pub divisor: Option<String>,
}

#[derive(Args)]
pub struct Random {
    #[command(flatten)]
    pub setting: Setting,
    /// How many classes
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub count: u64,
    /// The same seed gives the same classes [default: a new one each time]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
}

#[derive(Args)]
pub struct Order {
    #[command(flatten)]
    pub setting: Setting,
    /// Print a line of JSON for each divisor
    #[arg(long)]
    pub json: bool,
    /// A known multiple of the order, which skips the search
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    pub multiple: Option<String>,
    #[command(flatten)]
    pub budget: Budget,
    #[command(flatten)]
    pub divisors: Divisors,
}

#[derive(Args)]
pub struct Group {
    #[command(flatten)]
    pub setting: Setting,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub budget: Budget,
}

/// Stands before a divisor that starts with a minus sign, so that it is not taken for a flag. The parser skips it anyway.
const SHIELD: &str = "\u{2060}";

/// Lets divisors start with a minus sign, while flags may still follow them and a mistyped flag is still an error.
pub fn protect_minus_signs(arguments: impl Iterator<Item = OsString>) -> impl Iterator<Item = OsString> {
    let mut is_value = false;
    arguments.map(move |argument| {
        let text = argument.to_string_lossy();
        let is_divisor =
            text.starts_with('-') && text.trim_start_matches('-').starts_with(|c: char| !c.is_ascii_alphabetic());
        let after_flag = std::mem::replace(
            &mut is_value,
            ["--curve", "--field", "--norm", "--multiple", "--input"].contains(&&*text),
        );
        if is_divisor && !after_flag { format!("{SHIELD}{text}").into() } else { argument }
    })
}

fn divisor(text: &str) -> Result<String, std::convert::Infallible> {
    Ok(text.trim_start_matches(SHIELD).to_owned())
}

fn variables(text: &str) -> Result<[String; 2], &'static str> {
    let names: Vec<String> = text.split([',', ' ']).filter(|name| !name.is_empty()).map(str::to_owned).collect();
    names.try_into().map_err(|_| "give two names, such as u,v")
}

/// Bytes, with an optional unit: powers of 1,000, or of 1,024 with an `i`.
fn size(text: &str) -> Result<u64, &'static str> {
    let text = text.trim().to_ascii_uppercase();
    let (number, unit) = text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let unit = unit.strip_suffix('B').unwrap_or(unit);
    let (unit, base) = unit.strip_suffix('I').map_or((unit, 1000f64), |unit| (unit, 1024.0));
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == unit);
    match power.zip(number.trim().parse::<f64>().ok()).map(|(power, number)| number * base.powi(power as i32)) {
        Some(bytes) if bytes >= 1e6 => Ok(bytes as u64),
        Some(_) => Err("give at least 1MB, with its unit"),
        None => Err("give a size such as 500MB or 2GB"),
    }
}

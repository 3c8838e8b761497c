//! What each subcommand computes and prints.

use std::fmt::Display;
use std::hash::{BuildHasher, RandomState};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;
use serde_json::{Value, json};
use trigonal::field::Field;
use trigonal::internal::{exact_point, parse_integer};
use trigonal::{Class, Curve, Divisor, Jacobian, Round, Search};

use crate::arguments::{Arguments, Budget, Command, Engine, Group, Info, Order, Random, Reduce};
use crate::input::Answers;
use crate::output::{BAD_INPUT, Output, Refusal, Stop};
use crate::progress::Bar;

pub fn run<F: Field>(k: F, arguments: &Arguments, output: &mut Output) -> Result<(), Stop> {
    let setting = arguments.command.setting();
    let curve =
        Curve::with_variables(k, &setting.curve, setting.vars.each_ref().map(String::as_str)).map_err(|error| {
            match error.span() {
                Some(_) => Stop::refused(error, "--curve", &setting.curve),
                None => Stop::refused(error, "--vars", &setting.vars.join(",")),
            }
        })?;
    let curve = &curve.with_max_digits(setting.max_digits);
    match &arguments.command {
        Command::Reduce(arguments) => reduce(curve, arguments, output),
        Command::Info(arguments) => info(curve, arguments, output),
        Command::Random(arguments) => random(curve, arguments, output),
        Command::Order(arguments) => order(curve, arguments, output),
        Command::Group(arguments) => group(curve, arguments, output),
    }
}

fn strings<T: Display>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn listed<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    Some(strings(items).join(", ")).filter(|list| !list.is_empty()).unwrap_or_else(|| "none".to_owned())
}

fn reduce<F: Field>(curve: &Curve<F>, arguments: &Reduce, output: &mut Output) -> Result<(), Stop> {
    let engine = arguments.engine.unwrap_or(if arguments.trace { Engine::Steps } else { Engine::Auto });
    if arguments.trace && engine != Engine::Steps {
        return Err(Stop::Refused(Refusal::plain(
            BAD_INPUT,
            "--trace shows the paper's steps, so it needs --engine steps".into(),
        )));
    }
    let jacobian = if engine == Engine::Ideals { Jacobian::without_formulas(curve) } else { curve.jacobian() };
    let answer = |text: &str| {
        let mut rounds = Vec::new();
        let divisor = match engine {
            Engine::Steps => curve.reduce_by_steps(text, arguments.trace.then_some(&mut |round| rounds.push(round)))?,
            _ => jacobian.parse(text)?.divisor(),
        };
        Ok(if arguments.json {
            reduced_json(&divisor, arguments.trace.then_some(&rounds), curve)
        } else {
            reduced_text(&divisor, &rounds, curve)
        })
    };
    let answers =
        Answers { answer: &answer, json: arguments.json, spaced: !arguments.json, exclusive: false, bar: Bar::new() };
    answers.run(&arguments.divisors, output)
}

fn reduced_json<F: Field>(divisor: &Divisor<F>, rounds: Option<&Vec<Round<F>>>, curve: &Curve<F>) -> String {
    let ideal = strings(divisor.generators());
    let mut value =
        json!({ "degree": divisor.degree(), "H": divisor.norm().to_string(), "I": ideal[0], "ideal": ideal });
    if let Some(rounds) = rounds {
        let round = |round: &Round<F>| {
            let [f, g, h_star, i_star, h_tilde] =
                [&round.f, &round.g, &round.h_star, &round.i_star, &round.h_tilde].map(ToString::to_string);
            let point = round.point.as_ref().map(|point| exact_point(curve.field(), point));
            json!({ "point": point, "F": f, "G": g, "H*": h_star, "I*": i_star, "H~": h_tilde })
        };
        value["trace"] = rounds.iter().map(round).collect();
    }
    value.to_string()
}

fn reduced_text<F: Field>(divisor: &Divisor<F>, rounds: &[Round<F>], curve: &Curve<F>) -> String {
    let mut text = String::new();
    for (n, Round { point, f, g, h_star, i_star, h_tilde, .. }) in (1..).zip(rounds) {
        let (what, first) = match point {
            Some(point) => (format!("add {}", exact_point(curve.field(), point)), "Step 1"),
            None => (format!("the first {} points, by the determinant formula", curve.genus() + 1), "Start "),
        };
        text += &format!("Round {n}: {what}\n  {first}  F = {f:#}\n          G = {g:#}\n");
        text += &format!("  Step 2  H* = {h_star:#}\n  Step 3  I* = {i_star:#}\n  Step 4  H~ = {h_tilde:#}\n");
    }
    let (h, i) = (divisor.norm(), divisor.minimal_function());
    format!("{text}degree = {}\nH = {h:#}\nI = {i:#}\nideal = {divisor:#}", divisor.degree())
}

fn info<F: Field>(curve: &Curve<F>, arguments: &Info, output: &mut Output) -> Result<(), Stop> {
    let (genus, gaps) = (curve.genus(), curve.gaps());
    let monomials = strings(curve.monomials().take(genus + 3));
    let mut text = format!(
        "curve = {curve:#}\ns = {}\ngenus = {genus}\ngaps = {}\nmonomials = {}, ...",
        curve.s(),
        listed(&gaps),
        listed(&monomials)
    );
    let mut value =
        json!({ "curve": curve.to_string(), "s": curve.s(), "genus": genus, "gaps": gaps, "monomials": monomials });
    if let Some(typed) = &arguments.divisor {
        let divisor = curve.divisor(typed).map_err(|error| Stop::refused(error, "DIVISOR", typed))?;
        let (degree, special, h) = (divisor.degree(), divisor.is_special(), divisor.norm());
        let (points, multiplicities): (Vec<_>, Vec<_>) =
            divisor.points().iter().map(|(point, n)| (exact_point(curve.field(), point), *n)).unzip();
        let terms = points
            .iter()
            .zip(&multiplicities)
            .map(|(point, &n)| if n == 1 { point.clone() } else { format!("{n}*{point}") });
        let verdict = if special { "yes" } else { "no" };
        text += &format!(
            "\ndegree = {degree}\nspecial = {verdict}\npoints = {}\nH = {h:#}\nideal = {divisor:#}",
            listed(terms)
        );
        let keys = ["degree", "special", "points", "multiplicities", "H", "ideal"];
        let values = [
            json!(degree),
            json!(special),
            json!(points),
            json!(multiplicities),
            json!(h.to_string()),
            json!(strings(divisor.generators())),
        ];
        keys.into_iter().zip(values).for_each(|(key, entry)| value[key] = entry);
    }
    if let Some(typed) = &arguments.norm {
        let norm = curve.function(typed).map_err(|error| Stop::refused(error, "--norm", typed))?.norm();
        text += &format!("\nnorm = {norm}");
        value["norm"] = norm.to_string().into();
    }
    output.line(if arguments.json { value.to_string() } else { text })
}

fn random<F: Field>(curve: &Curve<F>, arguments: &Random, output: &mut Output) -> Result<(), Stop> {
    const CHUNK: u64 = 64;
    let mut rng = ChaCha8Rng::seed_from_u64(arguments.seed.unwrap_or_else(|| RandomState::new().hash_one(0)));
    let (jacobian, bar) = (curve.jacobian(), Bar::new());
    let result = (0..arguments.count).step_by(CHUNK as usize).try_for_each(|done| {
        bar.update("drawing", done, Some(arguments.count));
        let seeds: Vec<u64> = (0..CHUNK.min(arguments.count - done)).map(|_| rng.r#gen()).collect();
        let lines: Result<Vec<_>, _> =
            seeds.into_par_iter().map(|seed| jacobian.random(seed).map(|class| class.to_string())).collect();
        let lines = lines?;
        bar.suspend(|| output.line(lines.join("\n")).and_then(|()| output.flush()))
    });
    bar.clear();
    result
}

fn search(budget: &Budget, bar: Bar) -> Search {
    Search::new()
        .memory(budget.memory)
        .force(budget.force)
        .on_progress(move |at| bar.update(at.stage, at.done, Some(at.total)))
}

fn order<F: Field>(curve: &Curve<F>, arguments: &Order, output: &mut Output) -> Result<(), Stop> {
    let multiple = arguments
        .multiple
        .as_ref()
        .map(|text| parse_integer(text).map_err(|error| Stop::refused(error, "--multiple", text)));
    let (multiple, jacobian, bar) = (multiple.transpose()?, curve.jacobian(), Bar::new());
    let search = search(&arguments.budget, bar.clone());
    let answer = |text: &str| {
        let class = jacobian.parse(text)?;
        let order = match &multiple {
            Some(multiple) => class.order_dividing(multiple.magnitude())?.to_string(),
            None => class.order(&search)?.to_string(),
        };
        Ok(if arguments.json { json!({ "order": order }).to_string() } else { order })
    };
    Answers { answer: &answer, json: arguments.json, spaced: false, exclusive: multiple.is_none(), bar }
        .run(&arguments.divisors, output)
}

fn group<F: Field>(curve: &Curve<F>, arguments: &Group, output: &mut Output) -> Result<(), Stop> {
    let bar = Bar::new();
    let (jacobian, search) = (curve.jacobian(), search(&arguments.budget, bar.clone()));
    let described = if F::GROWS { torsion(&jacobian, &search) } else { finite_group(&jacobian, &search) };
    bar.clear();
    let (text, value) = described?;
    output.line(if arguments.json { value.to_string() } else { text })
}

fn generator_lines<F: Field>(generators: &[Class<F>]) -> String {
    generators.iter().map(|class| format!("\ngenerator = {class:#}")).collect()
}

fn finite_group<F: Field>(jacobian: &Jacobian<F>, search: &Search) -> Result<(String, Value), trigonal::Error> {
    let group = jacobian.group(search)?;
    let (order, invariants, generators) = (group.order().to_string(), strings(group.invariants()), group.generators());
    let text = format!("order = {order}\ninvariants = {}{}", listed(&invariants), generator_lines(generators));
    Ok((text, json!({ "order": order, "invariants": invariants, "generators": strings(generators) })))
}

fn torsion<F: Field>(jacobian: &Jacobian<F>, search: &Search) -> Result<(String, Value), trigonal::Error> {
    let torsion = jacobian.torsion(search)?;
    let (bound, found) = (torsion.bound(), torsion.found());
    let verdict = if bound == found {
        format!("They agree: the torsion subgroup has order {found}.")
    } else {
        format!(
            "They differ: the order of the torsion subgroup is a multiple of {found} that divides {bound}, and is not determined."
        )
    };
    let text = format!(
        "torsion divides {bound} (invariants {}; from the primes {})\ntorsion found {found} (invariants {}){}\n{verdict}",
        listed(torsion.bound_invariants()),
        listed(torsion.primes()),
        listed(torsion.found_invariants()),
        generator_lines(torsion.generators()),
    );
    let value = json!({
        "torsion_divides": bound.to_string(),
        "torsion_found": found.to_string(),
        "determined": bound == found,
        "bound_invariants": strings(torsion.bound_invariants()),
        "found_invariants": strings(torsion.found_invariants()),
        "generators": strings(torsion.generators()),
        "primes": strings(torsion.primes()),
    });
    Ok((text, value))
}

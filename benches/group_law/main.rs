//! The group law on each curve and field, beside the field operations that it is made of.
//!
//! `benches/report.py` turns a run into the ratios of `docs/performance.md`.

mod fields;

use std::hint::black_box;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion, Throughput};
use trigonal::field::{Field, Fp32, Fp64, Fp256};
use trigonal::formulas::*;
use trigonal::internal::{Backend, Coefficients};
use trigonal::{BigInt, BigUint, Class, Curve, Jacobian, Point};

use fields::{cycle, elements};

const EIGHT: [usize; 8] = [4, 5, 7, 8, 10, 11, 13, 14];
/// The classes in a batch on one core, and in a large one.
const BATCH: usize = 1024;
const LARGE_BATCH: usize = 1 << 16;

fn curve<F: Field>(k: &F, s: usize) -> Curve<F> {
    let lighter = (0..3).flat_map(|j| (0..s).map(move |i| (i, j))).filter(|(i, j)| 3 * i + s * j < 3 * s);
    let terms = lighter.zip(elements(k)).map(|((i, j), c)| (i, j, c)).chain([(0, 3, k.one()), (s, 0, k.one())]);
    Curve::from_terms(k.clone(), terms).expect("a random curve is smooth")
}

fn classes<F: Field>(jacobian: &Jacobian<F>, count: usize) -> Vec<Class<F>> {
    let [start, step] = [0, 1].map(|seed| jacobian.random(seed).expect("the field is finite"));
    std::iter::successors(Some(start), |class| Some(class + &step)).take(count).collect()
}

/// The steps branch on nothing but their guards, so any values time them as well as a true divisor does.
fn add_point<F: Field>(c: &mut Criterion, k: &F, field: &str) {
    let (mut group, values) = (c.benchmark_group("add_point"), elements(k));
    macro_rules! bench {
        ($($module:ident)*) => {$(
            let curve = Coefficients::from_slice(&values);
            let input = |n: usize| {
                let point = Point { x: values[n + 100].clone(), y: values[n + 200].clone() };
                (Coefficients::from_slice(&values[n..]), Coefficients::from_slice(&values[n + 50..]), point)
            };
            let inputs: Vec<_> = (0..256).map(input).collect();
            group.bench_function(BenchmarkId::new(stringify!($module), field), |b| {
                cycle(b, &inputs, |(h, i, point)| $module::add_point(k, black_box(&curve), h, i, point));
            });
        )*};
    }
    bench!(c3_4 c3_5 c3_7 c3_8 c3_10 c3_11 c3_13 c3_14);
}

fn single<F: Field>(c: &mut Criterion, k: &F, field: &str) {
    for s in EIGHT {
        let (id, curve) = (|| BenchmarkId::new(format!("c3_{s}"), field), curve(k, s));
        for (name, jacobian) in [("add", curve.jacobian()), ("complete_add", Jacobian::without_formulas(&curve))] {
            if name == "add" || field == "p31" {
                c.benchmark_group(name).bench_function(id(), |b| {
                    let classes = classes(&jacobian, 257);
                    cycle(b, &classes.windows(2).collect::<Vec<_>>(), |pair| &pair[0] + &pair[1]);
                });
            }
        }
        c.benchmark_group("double").bench_function(id(), |b| cycle(b, &classes(&curve.jacobian(), 256), Class::double));
    }
}

fn batch<F: Field>(
    c: &mut Criterion,
    name: &str,
    (jacobian, field): (&Jacobian<F>, &str),
    count: usize,
    threads: usize,
) {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().expect("threads start");
    let (mut group, mut data) = (c.benchmark_group(name), None);
    group.throughput(Throughput::Elements(count as u64));
    group.bench_function(BenchmarkId::new(format!("c3_{}", jacobian.curve().s()), field), |b| {
        let data = data.get_or_insert_with(|| classes(jacobian, 2 * count));
        let (sums, addends) = data.split_at_mut(count);
        b.iter_custom(|iterations| {
            pool.install(|| {
                let start = std::time::Instant::now();
                (0..iterations).try_for_each(|_| jacobian.add_batch(sums, addends)).expect("the slices match");
                start.elapsed()
            })
        });
    });
}

fn field<F: Field>(c: &mut Criterion, k: &F, name: &str) {
    fields::operations(c, k, name);
    single(c, k, name);
    for s in EIGHT {
        batch(c, "batch_add", (&curve(k, s).jacobian(), name), BATCH, 1);
    }
}

/// The narrower back ends, and a large batch on one core and on two.
fn back_ends(c: &mut Criterion, k: &Fp32) {
    for curve in [4, 14].map(|s| curve(k, s)) {
        for (name, backend) in [("batch_add_avx2", Backend::Avx2), ("batch_add_portable", Backend::Portable)] {
            if backend <= Backend::detect() {
                batch(c, name, (&Jacobian::with_backend(&curve, backend), "p31"), BATCH, 1);
            }
        }
        batch(c, "large_batch_one_core", (&curve.jacobian(), "p31"), LARGE_BATCH, 1);
        batch(c, "large_batch_two_cores", (&curve.jacobian(), "p31"), LARGE_BATCH, 2);
    }
}

/// Long multiples over F_1009, of the classes that `benches/sage_doubling.py` doubles. An element is one bit.
fn multiples(c: &mut Criterion) {
    let mut group = c.benchmark_group("multiple");
    for line in include_str!("../f1009.jsonl").lines() {
        let record: serde_json::Value = serde_json::from_str(line).expect("the file is JSON");
        let [equation, divisor] = ["curve", "divisor"].map(|key| record[key].as_str().expect("the keys hold text"));
        let curve = Curve::new(Fp32::new(1009).expect("1009 is prime"), equation).expect("the curve is smooth");
        let class = curve.jacobian().parse(divisor).expect("the divisor is on the curve");
        for n in [2600, 26_000].map(|power| BigInt::from(3).pow(power)) {
            group.throughput(Throughput::Elements(n.bits()));
            group.bench_function(BenchmarkId::new(format!("c3_{}", curve.s()), n.bits()), |b| b.iter(|| &class * &n));
        }
    }
}

fn main() -> Result<(), trigonal::Error> {
    let defaults =
        Criterion::default().warm_up_time(Duration::from_millis(200)).measurement_time(Duration::from_millis(700));
    let c = &mut defaults.sample_size(20).nresamples(2000).configure_from_args();
    let (p31, p50, p64) = (Fp32::new(fields::P31)?, Fp64::new((1 << 50) - 27)?, Fp64::new(u64::MAX - 58)?);
    let p256 = Fp256::new(&((BigUint::from(1u8) << 256) - 189u8))?;
    fields::comparisons(c)?;
    field(c, &p31, "p31");
    add_point(c, &p31, "p31");
    back_ends(c, &p31);
    field(c, &p50, "p50");
    field(c, &p64, "p64");
    add_point(c, &p64, "p64");
    field(c, &p256, "p256");
    multiples(c);
    c.final_summary();
    Ok(())
}

//! Gives each value a name of its own.

use std::collections::BTreeSet;

use crate::program::Function;

pub fn make_names_unique(function: &mut Function) {
    let ports = function.params.iter().map(|port| port.name.to_owned());
    let mut taken: BTreeSet<String> = ports.chain(["k".to_owned()]).collect();
    for value in &mut function.values {
        let (wanted, mut n) = (value.name.clone(), 0);
        while !taken.insert(value.name.text.clone()) {
            n += 1;
            value.name = wanted.variant(n);
        }
    }
}

//! Functions made of calls to other functions.

use std::rc::Rc;

use super::{Call, Function, Header, Op, Port, passes};

/// One call: the names of its results, the function, and the names of its arguments.
pub type Line<'a> = (&'a [&'static str], &'a Rc<Function>, &'a [&'static str]);

/// The function that makes these calls in turn. A parameter takes its shape from its first use.
pub fn compose(header: Header, params: &[&'static str], lines: &[Line<'_>], results: &[&'static str]) -> Rc<Function> {
    let mut whole = Function { header, params: vec![], results: vec![], values: vec![], stages: vec![], calls: vec![] };
    let find = |ports: &[Port], name: &str| ports.iter().rfind(|port| port.name == name).cloned();
    for &name in params {
        let uses =
            lines.iter().flat_map(|(_, part, arguments)| arguments.iter().zip(&part.params).map(move |u| (part, u)));
        let (part, (_, port)) = uses.into_iter().find(|(_, (used, _))| **used == name).expect("each parameter is used");
        let ids = port.ids.iter().map(|&id| whole.push(part.name(id).clone(), Op::Input)).collect();
        whole.params.push(Port { name, ids, ..port.clone() });
    }
    let mut scope = whole.params.clone();
    for &(outputs, part, arguments) in lines {
        let mut ids = vec![0; part.values.len()];
        for (param, argument) in part.params.iter().zip(arguments) {
            let argument = find(&scope, argument).expect("each argument is in scope");
            assert_eq!(argument.shape, param.shape, "the type of {} in {}", argument.name, whole.header.name);
            param.ids.iter().zip(argument.ids).for_each(|(&inner, outer)| ids[inner] = outer);
        }
        for (stage, run) in part.staged() {
            whole.stages.push(stage.to_owned());
            for id in run {
                ids[id] = whole.push(part.name(id).clone(), part.values[id].op.renumbered(|operand| ids[operand]));
            }
        }
        for (port, &name) in part.results.iter().zip(outputs) {
            scope.push(Port { name, ids: port.ids.iter().map(|&id| ids[id]).collect(), ..port.clone() });
        }
        whole.calls.push(Call { function: part.clone(), arguments: arguments.to_vec(), results: outputs.to_vec() });
    }
    whole.results = results.iter().map(|name| find(&scope, name).expect("each result is in scope")).collect();
    passes::make_names_unique(&mut whole);
    Rc::new(whole)
}

//! Removes dead code, and puts each value after its operands.

use crate::program::{Function, Id, Op, Value};

/// Keeps the order of values, except that an operand from further on moves up, into the stage that needs it.
pub fn schedule(function: &mut Function) {
    let mut live = vec![false; function.values.len()];
    let mut stack: Vec<Id> = function.result_ids().collect();
    while let Some(id) = stack.pop() {
        if !std::mem::replace(&mut live[id], true) {
            stack.extend(function.values[id].op.operands());
        }
    }
    let mut order = Order { old: &function.values, new: Vec::new(), ids: vec![None; live.len()] };
    for (id, value) in function.values.iter().enumerate() {
        if live[id] || value.op == Op::Input {
            order.place(id, value.stage);
        }
    }
    for port in function.params.iter_mut().chain(&mut function.results) {
        port.ids.iter_mut().for_each(|id| *id = order.place(*id, 0));
    }
    function.values = order.new;
}

struct Order<'a> {
    old: &'a [Value],
    new: Vec<Value>,
    ids: Vec<Option<Id>>,
}

impl Order<'_> {
    fn place(&mut self, id: Id, stage: usize) -> Id {
        if let Some(placed) = self.ids[id] {
            return placed;
        }
        let value = &self.old[id];
        for operand in value.op.operands() {
            self.place(operand, stage);
        }
        let op = value.op.renumbered(|operand| self.ids[operand].expect("operands are placed"));
        self.new.push(Value { name: value.name.clone(), op, stage });
        *self.ids[id].insert(self.new.len() - 1)
    }
}

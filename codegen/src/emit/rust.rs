//! Prints a curve as a Rust module.

use std::collections::BTreeSet;
use std::rc::Rc;

use anyhow::Result;
use itertools::Itertools;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::layout::{comment, print, wrap};
use crate::formulas::Formulas;
use crate::program::{Function, Id, Module, Op, Port, Shape, Tree, Visibility};

const MODULES: [(Module, &str); 5] = [
    (Module::Types, "The curve, and the polynomials and functions that define divisors on it."),
    (Module::Steps, "Steps 1 to 4 of the reduction algorithm, which add one point."),
    (Module::Relations, "The linear algebra that `add` and `double` share."),
    (Module::Short, "Class plus class, in any characteristic but 3."),
    (Module::Long, "Class plus class, in any characteristic. It takes a few more products than the short form."),
];

/// An `add` or `double` of at most this many products is always inlined, stages and all, so that on vector lanes its
/// values can stay in registers. For larger ones the gain is small, and the build would be long.
const INLINED_PRODUCTS: usize = 120;

fn ident(name: &str) -> Ident {
    format_ident!("{name}")
}

fn module_name(module: Module) -> String {
    format!("{module:?}").to_lowercase()
}

fn tuple(parts: Vec<TokenStream>) -> TokenStream {
    if parts.len() == 1 { quote!(#(#parts)*) } else { quote!((#(#parts),*)) }
}

fn docs(text: &str) -> TokenStream {
    let lines = wrap(text).into_iter().map(|line| if line.is_empty() { line } else { format!(" {line}") });
    quote! { #(#[doc = #lines])* }
}

/// The name and the text of each file of the curve's module.
pub fn files(formulas: &Formulas) -> Result<Vec<(String, String)>> {
    let (s, genus) = (formulas.s(), formulas.notation.weights.genus());
    let blank = comment("");
    let root = quote! {
        #![allow(non_snake_case, clippy::type_complexity)]
        #blank
        pub mod long;
        mod relations;
        mod short;
        mod steps;
        mod types;
        #blank
        pub use short::*;
        pub use steps::*;
        pub use types::*;
    };
    let about = format!(
        "The formulas of C3,{s}, of genus {genus}.\n\n\
         [`add_point`] is Steps 1 to 4 of Bernatska and Kopeliovich's *Addition via reduction algorithm on trigonal curves*. \
         [`add`], [`double`] and [`negate`] work on whole classes, which [`from_basis`] makes.\n\n\
         The suffix of a name is its Sato weight, with x of weight 3 and y of weight {s}. Every polynomial is monic. \
         A cost counts inversions I, products M, squares S and additions A."
    );
    let mut files = vec![("mod".to_owned(), about, root)];
    for (module, about) in MODULES {
        files.push((module_name(module), format!("C3,{s}. {about}"), items(formulas, module)));
    }
    let file = |(name, about, tokens): (String, String, _)| {
        let about = wrap(&about).iter().map(|line| format!("//! {line}").trim_end().to_owned()).join("\n");
        let text = format!(
            "// Written by `cargo run -p codegen`. To change it, change the generator.\n\n{about}\n\n{}",
            print(tokens)?
        );
        Ok((format!("{name}.rs"), text))
    };
    files.into_iter().map(file).collect()
}

fn items(formulas: &Formulas, module: Module) -> TokenStream {
    let ports = |function: &Rc<Function>| {
        function.params.iter().chain(&function.results).map(|p| p.shape.clone()).collect_vec()
    };
    let shapes =
        formulas.functions.iter().flat_map(ports).filter(|shape| shape.module == module).unique_by(|shape| shape.name);
    let functions = formulas.functions.iter().filter(|function| function.header.module == module).collect_vec();

    let mut imports = BTreeSet::new();
    for function in &functions {
        imports.extend(ports(function).iter().map(|shape| (shape.module, shape.name)));
        imports.extend(function.calls.iter().map(|call| (call.function.header.module, call.function.header.name)));
        imports.insert((Module::Runtime, "Arithmetic"));
        imports.extend((!function.guards().is_empty()).then_some((Module::Runtime, "Guard")));
    }
    let shapes = shapes.map(|shape| structure(&shape)).collect_vec();
    imports.extend((!shapes.is_empty()).then_some((Module::Runtime, "coefficients")));
    let groups = imports.into_iter().filter(|(from, _)| *from != module).chunk_by(|(from, _)| *from);
    let imports = groups.into_iter().map(|(from, names)| {
        let (path, names) = (ident(&module_name(from)), names.map(|(_, name)| ident(name)));
        match from {
            Module::Runtime => quote! { use trigonal_runtime::{#(#names),*}; },
            Module::Long => quote! { use super::long; },
            _ => quote! { use super::#path::{#(#names),*}; },
        }
    });
    let blank = comment("");
    let items =
        shapes.into_iter().chain(functions.into_iter().map(|function| Printer::new(formulas, function).function()));
    quote! { #(#imports)* #(#blank #items)* }
}

fn visibility(visibility: Visibility) -> TokenStream {
    if visibility == Visibility::Internal { quote!(pub(super)) } else { quote!(pub) }
}

fn structure(shape: &Shape) -> TokenStream {
    let (name, doc, outer) = (ident(shape.name), docs(&shape.doc), visibility(shape.visibility));
    let names = shape.fields.iter().map(|(field, _)| ident(&field.text)).collect_vec();
    let fields = shape.fields.iter().zip(&names).map(|((_, doc), name)| match shape.visibility {
        Visibility::Public => {
            let doc = docs(doc);
            quote! { #doc pub #name: E }
        }
        _ => quote! { pub(super) #name: E },
    });
    let derive =
        (shape.visibility != Visibility::Internal).then(|| quote!(#[derive(Clone, Debug, PartialEq, Eq, Hash)]));
    quote! { #doc #derive #outer struct #name<E> { #(#fields),* } coefficients!(#name: #(#names),*); }
}

/// Prints the parts of one function.
pub struct Printer<'a> {
    function: &'a Function,
    /// The computed values that are returned. They are bound by value, and all others by reference.
    owned: BTreeSet<Id>,
    inlined: bool,
}

impl<'a> Printer<'a> {
    pub fn new(formulas: &Formulas, function: &'a Function) -> Self {
        let is_part_of = |whole: &Function| {
            whole.path() == function.path() || whole.calls.iter().any(|call| call.function.path() == function.path())
        };
        let small = ["add", "double"]
            .map(|path| formulas.get(path))
            .into_iter()
            .filter(|whole| whole.cost().products <= INLINED_PRODUCTS);
        let owned = function.result_ids().filter(|&id| function.values[id].op != Op::Input).collect();
        Self { function, owned, inlined: { small }.any(|whole| is_part_of(whole)) }
    }

    /// The path of an item from this function's module.
    fn path(&self, module: Module, name: &str) -> TokenStream {
        let name = ident(name);
        if module == Module::Long && self.function.header.module != module {
            quote!(long::#name)
        } else {
            quote!(#name)
        }
    }

    fn function(&self) -> TokenStream {
        let Function { header, params, results, .. } = self.function;
        let guards = self.function.guards();
        let doc = docs(&self.function.documentation());
        let (name, outer) = (ident(header.name), visibility(header.visibility));
        let of_type = |port: &Port| {
            let name = self.path(port.shape.module, port.shape.name);
            quote!(#name<K::Elem>)
        };
        let (names, types) = (params.iter().map(|port| ident(port.name)), params.iter().map(of_type));
        let (body, value) = if self.function.calls.is_empty() { self.statements() } else { self.calls() };
        let mut returned = tuple(results.iter().map(of_type).collect());
        if !guards.is_empty() {
            returned = quote!(Result<#returned, Guard>);
        }
        let k = if self.function.staged().is_empty() { quote!(_k) } else { quote!(k) };
        let inline = self.inlined.then(|| quote!(#[inline(always)]));
        quote! { #doc #inline #outer fn #name<K: Arithmetic>(#k: &K, #(#names: &#types),*) -> #returned { #body #value } }
    }

    /// The expression that returns these results.
    fn succeed(&self, results: Vec<TokenStream>) -> TokenStream {
        let value = tuple(results);
        if self.function.guards().is_empty() { value } else { quote!(Ok(#value)) }
    }

    /// The body of a composition, and its results.
    fn calls(&self) -> (TokenStream, TokenStream) {
        let mut local = BTreeSet::new();
        let mut body = TokenStream::new();
        for (n, call) in self.function.calls.iter().enumerate() {
            let callee = self.path(call.function.header.module, call.function.header.name);
            let arguments = call.arguments.iter().map(|&name| (local.contains(name).then(|| quote!(&)), ident(name)));
            let arguments = arguments.map(|(borrow, name)| quote!(#borrow #name)).collect_vec();
            let fallible = (!call.function.guards().is_empty()).then(|| quote!(?));
            let invocation = quote!(#callee(k, #(#arguments),*) #fallible);
            let returns_all = self.function.results.iter().map(|port| port.name).eq(call.results.iter().copied());
            if n + 1 == self.function.calls.len() && returns_all {
                let plain = quote!(#callee(k, #(#arguments),*));
                return (body, if fallible.is_some() { plain } else { self.succeed(vec![plain]) });
            }
            let names = call.results.iter().map(|name| ident(name));
            body.extend(if call.results.len() == 1 {
                quote!(let #(#names)* = #invocation;)
            } else {
                quote!(let (#(#names),*) = #invocation;)
            });
            local.extend(call.results.iter().copied());
        }
        (body, self.succeed(self.function.results.iter().map(|port| ident(port.name).into_token_stream()).collect()))
    }

    /// The body of a straight-line function, and its results.
    fn statements(&self) -> (TokenStream, TokenStream) {
        let uses = self.function.uses();
        let mut body = TokenStream::new();
        for port in &self.function.params {
            let (shape, name) = (self.path(port.shape.module, port.shape.name), ident(port.name));
            let fields =
                port.ids.iter().enumerate().filter(|&(_, &id)| uses[id] > 0).map(|(n, &id)| self.field(port, n, id));
            let rest = port.ids.iter().any(|&id| uses[id] == 0).then(|| quote!(..));
            body.extend(quote! { let #shape { #(#fields,)* #rest } = #name; });
        }
        for (stage, ids) in self.function.staged() {
            body.extend([comment(""), comment(stage)].into_iter().chain(ids.into_iter().map(|id| self.statement(id))));
        }
        body.extend(comment(""));
        let mut remaining = self.function.result_ids().counts();
        let mut result = |port: &Port| {
            let fields = port.ids.iter().enumerate().map(|(n, &id)| {
                remaining.entry(id).and_modify(|count| *count -= 1);
                let (field, value) = (ident(&port.shape.fields[n].0.text), self.name(id));
                if self.owned.contains(&id) && remaining[&id] == 0 {
                    self.field(port, n, id)
                } else {
                    quote!(#field: #value.clone())
                }
            });
            let shape = self.path(port.shape.module, port.shape.name);
            quote!(#shape { #(#fields),* })
        };
        (body, self.succeed(self.function.results.iter().map(&mut result).collect()))
    }

    /// `field: value`, in a pattern or a struct.
    fn field(&self, port: &Port, n: usize, id: Id) -> TokenStream {
        let (field, value) = (ident(&port.shape.fields[n].0.text), self.name(id));
        if field == value { quote!(#field) } else { quote!(#field: #value) }
    }

    fn name(&self, id: Id) -> Ident {
        ident(&self.function.name(id).text)
    }

    fn statement(&self, id: Id) -> TokenStream {
        let value = match &self.function.values[id].op {
            Op::Input => return TokenStream::new(),
            Op::Sum(sum) => self.value(&sum.tree()),
            Op::Invert { of, guard } => {
                let of = self.reference(*of);
                quote!(k.inv(#of).ok_or(Guard::new(#guard))?)
            }
        };
        let (name, borrow) = (self.name(id), (!self.owned.contains(&id)).then(|| quote!(&)));
        quote! { let #name = #borrow #value; }
    }

    /// The statement that computes a value, as it stands in the file.
    pub fn statement_text(&self, id: Id) -> Result<String> {
        let statement = self.statement(id);
        let text = print(quote!(fn wrapper() { #statement }))?;
        Ok(text.lines().skip(1).filter_map(|line| line.strip_prefix("    ")).join("\n"))
    }

    /// The whole function, as it stands in the file.
    pub fn text(&self) -> Result<String> {
        print(self.function())
    }

    fn reference(&self, id: Id) -> TokenStream {
        let name = self.name(id);
        if self.owned.contains(&id) { quote!(&#name) } else { quote!(#name) }
    }

    fn value(&self, tree: &Tree) -> TokenStream {
        let operand = |tree: &Tree| match tree {
            Tree::Value(id) => self.reference(*id),
            _ => [quote!(&), self.value(tree)].into_iter().collect(),
        };
        let call = |method: &str, arguments: Vec<TokenStream>| {
            let method = ident(method);
            quote!(k.#method(#(#arguments),*))
        };
        let array = |ids: Vec<Id>| {
            let references = ids.into_iter().map(|id| self.reference(id));
            quote!([#(#references),*])
        };
        match tree {
            Tree::Zero => call("zero", vec![]),
            Tree::One => call("one", vec![]),
            Tree::Value(id) => {
                let name = self.name(*id);
                quote!(#name.clone())
            }
            Tree::Neg(a) => call("neg", vec![operand(a)]),
            Tree::Add(a, b) => call("add", vec![operand(a), operand(b)]),
            Tree::Sub(a, b) => call("sub", vec![operand(a), operand(b)]),
            Tree::Square(a) => call("square", vec![self.reference(*a)]),
            Tree::Mul(a, b) => call("mul", vec![self.reference(*a), self.reference(*b)]),
            Tree::Dot(pairs) => {
                let (left, right) = pairs.iter().copied().unzip();
                call("dot", vec![array(left), array(right)])
            }
        }
    }
}

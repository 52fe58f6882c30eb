//! Formulas, set in MathML.

use denge_core::Problem;
use leptos::prelude::*;

use crate::units;

const DEPOT: usize = 0;

/// Sets a formula whose symbols stand apart, with `_` before a subscript: `Σ_j x_ij = 1`.
/// It may wrap at each `|`. Only for the app's own formulas: nothing is escaped.
pub fn formula(source: &'static str) -> AnyView {
    let piece = |piece: &str| {
        format!("<math>{}</math>", piece.split_whitespace().map(symbol).collect::<String>())
    };
    let markup: String = source.split('|').map(piece).collect();
    view! { <span class="formula" inner_html=markup></span> }.into_any()
}

fn symbol(source: &str) -> String {
    let letters = |text: &str| text.chars().map(letter).collect::<String>();
    match source.split_once('_') {
        Some((base, below)) => {
            format!("<msub>{}<mrow>{}</mrow></msub>", letters(base), letters(below))
        }
        None => letters(source),
    }
}

fn letter(letter: char) -> String {
    match letter {
        'Σ' => "<mo rspace='0'>∑</mo>".to_owned(),
        '(' | ')' | '{' | '}' => format!("<mo stretchy='false'>{letter}</mo>"),
        _ if letter.is_alphabetic() => format!("<mi>{letter}</mi>"),
        _ if letter.is_numeric() => format!("<mn>{letter}</mn>"),
        _ => format!("<mo>{letter}</mo>"),
    }
}

/// The saving of a pair of stations, as a formula and as a sum with its numbers.
pub fn saving(problem: &Problem, from: usize, to: usize) -> AnyView {
    let label =
        |place| if place == DEPOT { t!("depot") } else { problem.station(place).label().into() };
    let leg = |symbol, from, to| {
        (symbol, format!("{} → {}", label(from), label(to)), problem.distance(from, to))
    };
    let legs = [leg("c_i0", from, DEPOT), leg("+ c_0j", DEPOT, to), leg("− c_ij", from, to)];
    let sum = |[home, out, between]: [f64; 3]| home + out - between;
    let lengths = [0, 1, 2].map(|leg| legs[leg].2);
    let adds_up_when_rounded = sum(lengths.map(f64::round)) == sum(lengths).round();
    let total =
        (if adds_up_when_rounded { "= S_ij" } else { "≈ S_ij" }, t!("saving"), sum(lengths));
    let row = |(symbol, name, length): (&'static str, String, f64)| {
        view! { <tr><td>{formula(symbol)}</td><th scope="row">{name}</th><td class="number">{metres(length)}</td></tr> }
    };
    let rows: Vec<_> = legs.into_iter().chain([total]).map(row).collect();
    view! { <table class="table saving"><tbody>{rows}</tbody></table> }.into_any()
}

/// Always in metres, so that savings can be added up and compared.
pub fn metres(metres: f64) -> String {
    t!("unit-metres", value = units::number(metres.round() + 0.0, 0))
}

//! Holds every catalogue in the repository against its translation and the code that uses it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use fluent_bundle::FluentResource;

/// The variables of each key.
type Keys = BTreeMap<String, BTreeSet<String>>;

/// The files with this extension in the app and in every crate.
fn files(extension: &str) -> Vec<PathBuf> {
    fn walk(path: PathBuf) -> Vec<PathBuf> {
        match fs::read_dir(&path) {
            Ok(entries) => entries.flat_map(|entry| walk(entry.unwrap().path())).collect(),
            Err(_) => vec![path],
        }
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap();
    let all = ["src", "crates"].into_iter().flat_map(|folder| walk(root.join(folder)));
    all.filter(|file| file.extension().is_some_and(|it| it == extension)).collect()
}

fn leading_name(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next().unwrap()
}

/// Every file of a language ends up in one bundle, so a key may occur in only one of them.
fn keys(language: &str) -> Keys {
    let mut keys = Keys::new();
    for file in files("ftl").iter().filter(|file| file.parent().unwrap().ends_with(language)) {
        let text = fs::read_to_string(file).unwrap();
        if let Err((_, errors)) = FluentResource::try_new(text.clone()) {
            let line = text[..errors[0].pos.start].lines().count();
            panic!("{}:{line}: {}", file.display(), errors[0]);
        }
        let mut key = "";
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(|c: char| c.is_ascii_alphabetic() || c == '-') {
                key = leading_name(line);
                let earlier = keys.insert(key.to_owned(), BTreeSet::new());
                assert!(earlier.is_none(), "{}: {key} is defined twice", file.display());
            }
            for variable in line.split('$').skip(1).map(leading_name) {
                keys.get_mut(key).unwrap().insert(variable.to_owned());
            }
        }
    }
    assert!(!keys.is_empty(), "no catalogue was found for {language}");
    keys
}

/// The literal key of each call of `msg!` or `t!`, with the rest of the call.
fn calls(code: &str) -> Vec<(&str, &str)> {
    let call = |(at, opening): (usize, &str)| {
        let name = code[..at].rsplit(|c: char| !c.is_alphanumeric() && c != '_').next()?;
        let arguments = code[at + opening.len()..].trim_start();
        let (key, rest) = arguments.strip_prefix('"')?.split_once('"')?;
        let mut depth = 1;
        let end = rest.find(|c| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0
        })?;
        matches!(name, "msg" | "t").then_some((key, &rest[..end]))
    };
    code.match_indices("!(").filter_map(call).collect()
}

#[test]
fn both_languages_have_the_same_keys_and_variables() {
    let (english, turkish) = (keys("en"), keys("tr"));
    let all: BTreeSet<_> = english.keys().chain(turkish.keys()).collect();
    let differing: Vec<_> = all
        .into_iter()
        .filter(|key| english.get(*key) != turkish.get(*key))
        .map(|key| format!("{key}: en {:?}, tr {:?}", english.get(key), turkish.get(key)))
        .collect();
    assert!(differing.is_empty(), "{differing:#?}");
}

#[test]
fn every_key_in_the_code_exists_and_is_given_its_variables() {
    let english = keys("en");
    let (mut faults, mut seen) = (Vec::new(), 0);
    for file in files("rs") {
        let code = fs::read_to_string(&file).unwrap();
        for (key, arguments) in calls(&code) {
            seen += 1;
            let Some(variables) = english.get(key) else {
                faults.push(format!("{}: there is no key {key}", file.display()));
                continue;
            };
            let missing = variables.iter().filter(|name| !arguments.contains(&format!("{name} =")));
            faults.extend(missing.map(|name| format!("{}: {key} needs ${name}", file.display())));
        }
    }
    assert!(seen > 0, "no call was found");
    assert!(faults.is_empty(), "{faults:#?}");
}

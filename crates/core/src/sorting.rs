//! One sort for every list whose sorting takes no time to speak of. Each use of the standard
//! library's adds some 8 kB of its own to what the browser must download.

/// Stable, smallest key first.
pub(crate) fn by_key<T: Clone>(items: &mut [T], key: impl Fn(&T) -> f64) {
    let order = order(items.iter().map(key).collect());
    let sorted: Vec<T> = order.into_iter().map(|at| items[at].clone()).collect();
    items.iter_mut().zip(sorted).for_each(|(slot, item)| *slot = item);
}

fn order(keys: Vec<f64>) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_unstable_by(|&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
    order
}

#[cfg(test)]
mod tests {
    #[test]
    fn ties_keep_their_order() {
        let mut items = [(2.0, 'a'), (-1.0, 'b'), (2.0, 'c'), (f64::INFINITY, 'd'), (-1.0, 'e')];
        super::by_key(&mut items, |item| item.0);
        assert_eq!(items.map(|item| item.1), ['b', 'e', 'a', 'c', 'd']);
    }
}

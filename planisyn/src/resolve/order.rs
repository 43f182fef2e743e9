//! Orders things after what they depend on, without recursion.

/// The nodes in an order to work in, and the cycles that were found.
pub(super) struct Order {
    /// Every node, after each of its dependencies unless a cycle prevents that.
    pub(super) nodes: Vec<usize>,
    pub(super) cycles: Vec<Vec<usize>>,
}

#[derive(Clone, Copy)]
enum State {
    New,
    OnPath(usize),
    Done,
}

/// Orders the nodes, each of which depends on at most two others.
pub(super) fn after_dependencies(dependencies: &[[Option<usize>; 2]]) -> Order {
    let mut order = Order { nodes: Vec::with_capacity(dependencies.len()), cycles: Vec::new() };
    let mut states = vec![State::New; dependencies.len()];
    let mut path: Vec<(usize, usize)> = Vec::new();
    for root in 0..dependencies.len() {
        if !matches!(states[root], State::New) {
            continue;
        }
        states[root] = State::OnPath(0);
        path.push((root, 0));
        // Cycles that share a path are one fault, and listing each would take quadratic time.
        let mut found_cycle = false;
        while let Some((node, tried)) = path.last_mut() {
            let Some(&dependency) = dependencies[*node].get(*tried) else {
                states[*node] = State::Done;
                order.nodes.push(*node);
                path.pop();
                continue;
            };
            *tried += 1;
            match dependency.map(|next| (next, states[next])) {
                Some((next, State::New)) => {
                    states[next] = State::OnPath(path.len());
                    path.push((next, 0));
                }
                Some((_, State::OnPath(from))) if !found_cycle => {
                    found_cycle = true;
                    order.cycles.push(path[from..].iter().map(|&(node, _)| node).collect());
                }
                _ => {}
            }
        }
    }
    order
}

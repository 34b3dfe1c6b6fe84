//! Work on every core of a desktop, and on the one thread of a web page.

/// Does `work` on each item. Its first argument is scratch space, which is reused from item to item.
#[cfg(not(target_family = "wasm"))]
pub fn for_each<Item: Send, Scratch: Default>(
    items: &mut [Item],
    work: impl Fn(&mut Scratch, &mut Item) + Send + Sync,
) {
    use std::sync::LazyLock;

    use rayon::prelude::*;
    use rayon::{ThreadPool, ThreadPoolBuilder};

    // Rayon's global pool panics if the system refuses it a thread.
    static POOL: LazyLock<Option<ThreadPool>> =
        LazyLock::new(|| ThreadPoolBuilder::new().build().ok());
    let run = |items: &mut [Item]| items.par_iter_mut().for_each_init(Scratch::default, &work);
    if rayon::current_thread_index().is_some() {
        // The caller has chosen a pool.
        run(items);
    } else if let Some(pool) = &*POOL {
        pool.install(|| run(items));
    } else {
        in_series(items, &work);
    }
}

#[cfg(target_family = "wasm")]
pub use in_series as for_each;

pub fn in_series<Item, Scratch: Default>(
    items: &mut [Item],
    work: impl Fn(&mut Scratch, &mut Item),
) {
    let mut scratch = Scratch::default();
    for item in items {
        work(&mut scratch, item);
    }
}

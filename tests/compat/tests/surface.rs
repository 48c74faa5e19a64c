//! Each released item still has its signature. These checks run when this file is compiled.
//!
//! An error in an included file is a break: the comment that starts its line names the item.

#![allow(dead_code, deprecated, unused_imports, unused_must_use)]
#![allow(clippy::all, reason = "recorded code")]

/// The generator's library, and the clients in `generated/`.
mod committed {
    use billing_clients as clients;

    const _: () = include!(concat!(env!("OUT_DIR"), "/surface_committed.rs"));
}

/// The release's specs, and its fixture specs, through today's generator.
mod regenerated {
    use billing_compat as clients;

    const _: () = include!(concat!(env!("OUT_DIR"), "/surface_regenerated.rs"));
}

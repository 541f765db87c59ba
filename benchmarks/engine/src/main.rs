//! `engine-benchmark FILE NAME…` synthesizes each named item from nothing, and prints a line of
//! JSON for each. A name in upper camel case is a domain. `benchmarks/run` calls this.

use std::error::Error;
use std::time::Instant;
use std::{env, fs, thread};

use amurth2_check::solver::Totals;
use amurth2_synth::File;
use serde_json::json;

type Result = std::result::Result<(), Box<dyn Error + Send + Sync>>;

/// As much as the macro gives the engine.
const STACK: usize = 256 << 20;

fn main() -> Result {
    let engine = thread::Builder::new().stack_size(STACK).spawn(run)?;
    engine.join().map_err(|_| "the engine panicked")?
}

fn run() -> Result {
    let mut args = env::args().skip(1);
    let path = args.next().ok_or("usage: engine-benchmark FILE NAME…")?;
    let mut file = File::new(fs::read_to_string(path)?);
    for name in args {
        let (start, before) = (Instant::now(), Totals::so_far());
        let entry = if name.starts_with(char::is_uppercase) {
            file.domain(&name).map(|code| (None, code))
        } else {
            let proved = file.operation(&name);
            proved.map(|proved| {
                (
                    Some(format!("{:?}", proved.precision())),
                    proved.code().into(),
                )
            })
        };
        let (time, after) = (start.elapsed(), Totals::so_far());
        let (certificate, code) = entry.map_err(|refusal| refusal.message)?;
        let row = json!({
            "name": name,
            "seconds": time.as_secs_f64(),
            "proof_seconds": (after.time - before.time).as_secs_f64(),
            "solver_calls": after.calls - before.calls,
            "certificate": certificate,
            "code": code,
        });
        println!("{row}");
    }
    Ok(())
}

//! The native `paygo` command.

mod import;
mod run;

use std::io::{ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use paygo_engine::MOST_FILE_BYTES;

/// An actuarial engine for public pay-as-you-go pensions.
///
/// Results go to standard output. A refusal or an open question goes to standard error, with a non-zero exit.
/// A warning goes there too, beside the result.
#[derive(Parser)]
#[command(name = "paygo", version)]
enum Command {
    /// Print the report of a link or a scenario file, as JSON
    Run(run::Run),
    /// Read a table from a file, and print what was understood, as JSON
    Import(import::Import),
    /// Write a blank workbook for a scheme's base year
    Template(import::Template),
}

pub fn main() -> ExitCode {
    let output = match Command::parse() {
        Command::Run(run) => run.output(),
        Command::Import(import) => {
            // A reader's panic on a damaged workbook is caught and explained, so its own message is only noise.
            let usual = std::panic::take_hook();
            // Only this workspace's files are named by relative paths.
            let is_ours = |panic: &std::panic::PanicHookInfo| {
                panic.location().is_some_and(|at| Path::new(at.file()).is_relative())
            };
            std::panic::set_hook(Box::new(move |panic| {
                if is_ours(panic) {
                    usual(panic)
                }
            }));
            import.output()
        }
        Command::Template(template) => template.output(),
    };
    let printed = output.and_then(|text| match std::io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` has had all that it wants.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("The result could not be written: {error}."))
        }
        _ => Ok(()),
    });
    printed.inspect_err(|why| eprintln!("{why}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

/// Stops just past the limit on a file's size, which its reader then names.
fn read(path: &Path) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::fs::File::open(path)?.take(MOST_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn json(value: &impl serde::Serialize) -> Result<String, String> {
    serde_json::to_string_pretty(value).map(|text| text + "\n").map_err(|error| error.to_string())
}

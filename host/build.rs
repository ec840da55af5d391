//! Packs the runtime's source into the host, which builds simulators without a checkout.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Each with its folder, as their manifests expect them.
const PACKAGES: [(&str, &str); 4] = [
    ("RUNTIME", "runtime"),
    ("KERNELS", "runtime/kernels"),
    ("LANGUAGE", "runtime/language"),
    ("TABLES", "runtime/tables"),
];

fn files(path: PathBuf, found: &mut Vec<PathBuf>) -> io::Result<()> {
    if !path.is_dir() {
        found.push(path);
        return Ok(());
    }
    fs::read_dir(path)?.try_for_each(|entry| files(entry?.path(), found))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut table = String::from("&[");
    for (name, folder) in PACKAGES {
        let root = PathBuf::from(env::var(format!("DEP_SPINEC_{name}_SOURCE"))?);
        let mut paths = Vec::new();
        for path in ["Cargo.toml", "build.rs", "src"].map(|it| root.join(it)) {
            println!("cargo::rerun-if-changed={}", path.display());
            files(path, &mut paths)?;
        }
        paths.sort();
        for path in paths {
            table += &format!(
                "({:?}, include_str!({path:?})),",
                Path::new(folder).join(path.strip_prefix(&root)?)
            );
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime.rs"), table + "]")?)
}

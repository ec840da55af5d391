//! Packs the runtime's source into `spinec`, which builds simulators without a checkout.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// The packages that the runtime finds beside it. A copy from a registry has none, and names them by version.
const BESIDE: [&str; 2] = ["kernels", "tables"];

fn files(path: PathBuf, found: &mut Vec<PathBuf>) -> io::Result<()> {
    if !path.is_dir() {
        found.push(path);
        return Ok(());
    }
    fs::read_dir(path)?.try_for_each(|entry| files(entry?.path(), found))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let runtime = PathBuf::from(env::var("DEP_SPINEC_RUNTIME_SOURCE")?);
    let packages = BESIDE.map(|name| (name, runtime.with_file_name(name)));
    let mut table = String::from("&[");
    for (name, root) in packages.into_iter().chain([("runtime", runtime)]) {
        let mut paths = Vec::new();
        for path in
            ["Cargo.toml", "build.rs", "src"].map(|it| root.join(it)).into_iter().filter(|it| it.exists())
        {
            println!("cargo::rerun-if-changed={}", path.display());
            files(path, &mut paths)?;
        }
        paths.sort();
        for path in paths {
            table +=
                &format!("({:?}, include_str!({path:?})),", Path::new(name).join(path.strip_prefix(&root)?));
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("runtime.rs"), table + "]")?)
}

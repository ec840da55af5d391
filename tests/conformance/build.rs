//! Compiles every case in `cases/`, or in `SPINEC_CASES`, into a module of one program.

use spinec_compiler::{Selection, compile};
use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = std::path::absolute(env::var("SPINEC_CASES").unwrap_or("cases".into()))?;
    println!("cargo::rerun-if-env-changed=SPINEC_CASES");
    println!("cargo::rerun-if-changed={}", folder.display());
    println!("cargo::rustc-env=CASES={}", folder.display());
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    let (mut modules, mut table) = (String::new(), String::new());
    for (name, case) in spinec_spine::cases(&folder) {
        let project = out.join(&name);
        let addons = spinec_spine::expand(&case, &project);
        let selection = addons.iter().map(String::as_str).fold(Selection::default(), Selection::addon);
        let compiled = compile(&project, &selection).stamped();
        compiled.write(&project.join("generated"))?;
        let messages: Vec<String> = compiled.diagnostics().iter().map(|it| it.render(false)).collect();
        fs::write(project.join("messages.txt"), messages.join("\n"))?;
        let module = name.replace('/', "_");
        modules += &format!("mod {module} {{ include!({:?}); }}\n", project.join("generated/mod.rs"));
        table += &format!("({module:?}, &{module}::MODEL, {project:?}, &{addons:?}),\n");
    }
    fs::write(
        out.join("cases.rs"),
        format!("{modules}static CASES: &[(&str, &spinec_runtime::Model, &str, &[&str])] = &[{table}];"),
    )
}

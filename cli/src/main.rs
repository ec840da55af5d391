fn main() -> std::process::ExitCode {
    spinec::main(std::env::args_os().skip(1).collect()).into()
}

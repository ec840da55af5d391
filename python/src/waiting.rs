//! Long work, during which other threads of Python run and Ctrl-C is heard.

use pyo3::prelude::*;
use spinec_host::Stopper;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

const PATIENCE: Duration = Duration::from_millis(50);

fn wait<T>(done: &Receiver<T>) -> PyResult<T> {
    loop {
        match done.recv_timeout(PATIENCE) {
            Ok(result) => return Ok(result),
            // A daemon thread may outlive the interpreter.
            Err(RecvTimeoutError::Timeout) => {
                Python::try_attach(|py| py.check_signals()).unwrap_or(Ok(()))?
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(crate::errors::RunError::new_err("spinec has a bug"));
            }
        }
    }
}

/// For work that waits for simulators. An interruption stops those, and so ends it.
pub fn with_simulators<T: Send>(
    py: Python,
    stoppers: &[Stopper],
    work: impl FnOnce() -> T + Send,
) -> PyResult<T> {
    py.detach(|| {
        thread::scope(|scope| {
            let (sender, done) = channel();
            let worker = thread::Builder::new().spawn_scoped(scope, move || sender.send(work()).is_ok())?;
            let result = wait(&done).inspect_err(|_| stoppers.iter().for_each(Stopper::stop));
            // A panic has become an exception already.
            let _ = worker.join();
            result
        })
    })
}

/// For work that cannot be stopped. After an interruption it runs to its end unseen.
pub fn abandonable<T: Send + 'static>(py: Python, work: impl FnOnce() -> T + Send + 'static) -> PyResult<T> {
    py.detach(|| {
        let (sender, done) = channel();
        thread::Builder::new().spawn(move || sender.send(work()).is_ok())?;
        wait(&done)
    })
}

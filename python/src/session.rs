//! A simulator with a survey in its memory.

use crate::errors::{in_loading, in_run, usage};
use crate::frame::Array;
use crate::variants::Program;
use crate::waiting::with_simulators;
use numpy::{PyArray2, PyArrayMethods};
use pyo3::prelude::*;
use spinec_host::{self as host, Constants, Engine, Kind, Request, Simulator, Source, Start, Survey, Table};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

/// A table's file, the names of its columns, and a row of the array for each of those.
type Output<'py> = (String, Vec<String>, Bound<'py, PyArray2<f64>>);

enum State {
    /// It has been stopped, or handed on.
    Gone,
    Idle(Simulator),
    Loaded(Box<host::Session>),
}

/// The C library maps a larger array afresh, and its zeros then cost nothing until they are touched.
const MOST_CELLS_IN_USED_MEMORY: usize = 4 << 20;

#[derive(FromPyObject)]
pub struct Load {
    system: String,
    /// Of a frame.
    names: Option<Vec<String>>,
    file: Option<PathBuf>,
    missing_as_zero: bool,
    folder: Option<PathBuf>,
}

/// One thread uses it at a time.
#[pyclass(frozen)]
pub struct Session {
    start: Start,
    state: Mutex<State>,
}

impl Session {
    fn swap(&self, state: State) -> State {
        std::mem::replace(&mut self.state.lock().unwrap_or_else(PoisonError::into_inner), state)
    }

    fn simulator(&self) -> PyResult<Simulator> {
        match self.swap(State::Gone) {
            State::Gone => self.start.simulator().map_err(in_run),
            State::Idle(simulator) => Ok(simulator),
            State::Loaded(session) => Ok(session.into_simulator()),
        }
    }

    pub fn take(&self) -> PyResult<host::Session> {
        match self.swap(State::Gone) {
            State::Loaded(session) => Ok(*session),
            _ => Err(usage("the simulator has no survey")),
        }
    }

    /// The session is lost if its simulator is stopped.
    fn ask<T: Send>(
        &self,
        py: Python,
        work: impl FnOnce(&mut host::Session) -> host::Result<T> + Send,
    ) -> PyResult<host::Result<T>> {
        let mut session = self.take()?;
        let result = with_simulators(py, &[session.stopper()], || work(&mut session))?;
        if !result.as_ref().is_err_and(|error| error.kind == Kind::Stopped) {
            self.swap(State::Loaded(session.into()));
        }
        Ok(result)
    }
}

#[pymethods]
impl Session {
    #[new]
    fn new(program: Program, threads: Option<NonZeroUsize>, allows_programs: bool) -> Self {
        Self { start: Start { engine: program.into(), threads, allows_programs }, state: State::Gone.into() }
    }

    fn is_loaded(&self) -> bool {
        self.state.lock().is_ok_and(|state| matches!(*state, State::Loaded(_)))
    }

    /// Returns when its memory is free.
    fn close(&self, py: Python) {
        py.detach(|| match self.swap(State::Gone) {
            State::Gone => {}
            State::Idle(simulator) => simulator.end(),
            State::Loaded(session) => session.into_simulator().end(),
        });
    }

    fn systems(&self) -> PyResult<Vec<String>> {
        let mut simulator = self.simulator()?;
        let systems = simulator.systems().map_err(in_run)?;
        self.swap(State::Idle(simulator));
        Ok(systems)
    }

    /// Returns the positions of the columns that a frame must be filled with.
    fn load(&self, py: Python, load: Load) -> PyResult<Vec<usize>> {
        let Load { system, names, file, missing_as_zero, folder } = load;
        let source = names.map(Source::Frame).or(file.map(Source::File)).unwrap_or_default();
        let survey = Survey { source, missing_as_zero, project: None, folder };
        let open = |simulator: Simulator| {
            with_simulators(py, &[simulator.stopper()], || host::Session::open(simulator, &system, &survey))
        };
        let is_process = matches!(self.start.engine, Engine::Built(_));
        let session = match open(self.simulator()?)? {
            // One that has waited may have been killed meanwhile.
            Err(error) if is_process && error.kind == Kind::Stopped => open(self.simulator()?)?,
            opened => opened,
        };
        let session = session.map_err(in_loading)?;
        let inputs = session.inputs().to_vec();
        self.swap(State::Loaded(session.into()));
        Ok(inputs)
    }

    fn fill(&self, py: Python, columns: Vec<Bound<PyAny>>) -> PyResult<()> {
        let columns = columns.iter().map(Array::of).collect::<PyResult<Vec<_>>>()?;
        let columns = columns.iter().map(Array::numbers).collect::<PyResult<Vec<_>>>()?;
        self.ask(py, |session| session.fill(&columns))?.map_err(in_loading)
    }

    fn constants(&self, py: Python, set: Constants) -> PyResult<Constants> {
        self.ask(py, |session| session.constants(&set))?.map_err(in_run)
    }

    /// Returns the warnings, the outputs, and the file and the record of the standard one.
    fn run<'py>(
        &self,
        py: Python<'py>,
        set: Constants,
        columns: Option<Vec<String>>,
        writes_files: bool,
        is_one_of_many: bool,
    ) -> PyResult<(Vec<String>, Vec<Output<'py>>, Option<Standard>)> {
        let run = |session: &mut host::Session| {
            let standard = session.standard_output().ok();
            let mut records = session.records(&set)?;
            let standard = standard.map(|at| (session.outputs()[at].file.clone(), records.swap_remove(at)));
            let columns = columns.map_or(Ok(session.all_columns()), |names| session.columns_named(&names))?;
            let results =
                session.run(Request { set, columns, writes_files, is_one_of_many, keeps_journal: false })?;
            Ok(([session.warnings(), &results.warnings].concat(), results.tables, standard))
        };
        let (warnings, tables, standard) = self.ask(py, run)?.map_err(in_run)?;
        Ok((warnings, tables.into_iter().map(|table| output(py, table)).collect::<PyResult<_>>()?, standard))
    }
}

type Standard = (String, String);

fn output(py: Python, table: Table) -> PyResult<Output> {
    host::require_room(table.unpacked_bytes()).map_err(in_run)?;
    let holds_zeros = table.columns.len() * table.rows > MOST_CELLS_IN_USED_MEMORY;
    let make = py.import("numpy")?.getattr(if holds_zeros { "zeros" } else { "empty" })?;
    let array = make.call1(((table.columns.len(), table.rows),))?.cast_into::<PyArray2<f64>>()?;
    let mut numbers = array.readwrite();
    let cells = numbers.as_slice_mut()?;
    py.detach(|| table.unpack(cells, holds_zeros)).map_err(in_run)?;
    drop(numbers);
    Ok((table.file, table.columns.into_iter().map(|column| column.name).collect(), array))
}

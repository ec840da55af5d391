//! `spinec` and the simulators that it builds, as a user meets them. One binary keeps the build short.

mod cache;
mod commands;
mod damage;
mod differences;
mod direct;
mod documentation;
mod editing;
mod encodings;
mod forms;
mod households;
#[cfg(unix)]
mod interruptions;
mod limits;
mod models;
mod outputs;
#[cfg(unix)]
mod processes;
#[cfg(unix)]
mod programs;
mod records;
mod reform_files;
mod reforms;
mod review;
mod selection;
mod slips;
mod small_tables;
mod stata;
mod support;
mod surveys;
#[cfg(unix)]
mod temporary_files;
mod toolchain;
mod workbooks;

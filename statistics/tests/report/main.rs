//! Tests through the public interface, in one binary to keep the build short.

mod bootstrap;
mod damage;
mod example;
mod faults;
mod formats;
mod measures;
mod other_models;
mod properties;
mod support;

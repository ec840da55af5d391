//! Tests through the public interface, in one binary to keep the build short.

mod bootstrap;
mod damage;
mod design;
mod effects;
mod example;
mod faults;
mod formats;
mod measures;
mod names;
mod other_models;
mod properties;
mod rounding;
mod support;

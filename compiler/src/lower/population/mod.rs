//! The functions that change the population, add it up, or reach outside it.

mod members;
mod outside;
mod totals;

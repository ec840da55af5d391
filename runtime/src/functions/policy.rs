//! A policy as generated code states it: its functions, which run from top to bottom.

use crate::step::Step;
use spinec_language::{FunctionKind, names};
use std::sync::OnceLock;

/// Defines `run`, or a function for each stretch of a policy that loops or stages cut. Each step gets a
/// scope of its own, so that several can have the name of the variable that they set, and none is renamed
/// when another is added.
#[doc(hidden)]
#[macro_export]
macro_rules! policy {
    (@argument c, $crowd:ident, $c:ident) => { $c };
    (@argument $people:ident, $crowd:ident, $c:ident) => { $crowd };
    ($policy:literal $(
        stretch $stretch:ident on $kind_of_crowd:ident;
        $(people.reset $zeroed_first:tt;)*
        $(
            $(#[doc = $comment:literal])*
            #[step($kind:ident)]
            fn $function:ident($($argument:ident: $type:ty),* $(,)?) $body:block
            $(people.reset $zeroed:tt;)*
        )*
    )+) => {
        static STEPS: $crate::prelude::Steps = $crate::prelude::Steps::new($policy, module_path!(), &[
            $($((stringify!($stretch), $crate::prelude::FunctionKind::$kind, stringify!($function)),)*)*
        ]);

        $(
            #[allow(unused_mut, unused_variables)]
            pub fn $stretch(crowd: &mut $kind_of_crowd, c: &mut Constants) {
                let mut steps = STEPS.of(stringify!($stretch));
                $(crowd.reset $zeroed_first;)*
                $(
                    if crowd.begin(steps.take(), c) {
                        fn $function($($argument: $type),*) $body
                        $function($($crate::policy!(@argument $argument, crowd, c)),*);
                        crowd.end();
                    }
                    $(crowd.reset $zeroed;)*
                )*
                crowd.leave($policy);
            }
        )*
    };
    ($policy:literal $($steps:tt)*) => {
        $crate::policy! { $policy stretch run on People; $($steps)* }
    };
}

/// The functions of a policy.
pub struct Steps {
    policy: &'static str,
    module: &'static str,
    /// Each with the stretch of the policy that it is in, and its kind and name.
    functions: &'static [(&'static str, FunctionKind, &'static str)],
    steps: OnceLock<Vec<Step>>,
}

pub struct Rest(&'static [Step]);

impl Steps {
    pub const fn new(
        policy: &'static str,
        module: &'static str,
        functions: &'static [(&'static str, FunctionKind, &'static str)],
    ) -> Self {
        Self { policy, module, functions, steps: OnceLock::new() }
    }

    pub fn of(&'static self, stretch: &str) -> Rest {
        let Self { policy, module, functions, .. } = *self;
        let steps = self.steps.get_or_init(|| {
            let labels = names::labels(functions.iter().map(|(_, kind, name)| (*kind, *name)));
            let step = |(position, label): (usize, String)| Step {
                policy,
                label: label.leak(),
                kind: functions[position].1,
                module,
                position,
            };
            labels.into_iter().enumerate().map(step).collect()
        });
        Rest(&steps[functions.iter().position(|(own, ..)| *own == stretch).unwrap_or(0)..])
    }
}

impl Rest {
    pub fn take(&mut self) -> &'static Step {
        self.0.split_off_first().expect("the macro takes a step for each function")
    }
}

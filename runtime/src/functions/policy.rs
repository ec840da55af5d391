//! A policy as generated code states it: its functions, which run from top to bottom.

use crate::names::told_apart;
use std::sync::OnceLock;

/// Each function gets a scope of its own, so that several can have the name of the variable that they
/// set, and none is renamed when another is added. Blocks between them record a trace.
#[doc(hidden)]
#[macro_export]
macro_rules! policy {
    ($policy:literal $(
        pub fn $stretch:ident($who:ident: $crowd:ty, $c:ident: $constants:ty);
        $(people.reset $zeroed_first:tt;)*
        $({ $($recorded_first:tt)* })*
        $(
            $(#[doc = $comment:literal])*
            #[step($kind:ident)]
            fn $function:ident($($argument:ident: $type:ty),* $(,)?) $body:block
            $(people.reset $zeroed:tt;)*
            $({ $($recorded:tt)* })*
        )*
    )*) => {
        static STEPS: $crate::prelude::Steps = $crate::prelude::Steps::new(&[
            $($((stringify!($stretch), concat!(stringify!($kind), " ", stringify!($function))),)*)*
        ]);

        $(
            #[allow(unused_mut, unused_variables)]
            pub fn $stretch($who: $crowd, $c: $constants) {
                let mut labels = STEPS.of(stringify!($stretch));
                $($who.reset $zeroed_first;)*
                $($($recorded_first)*)*
                $(
                    if $who.begin($policy, module_path!(), labels.take(), $c) {
                        fn $function($($argument: $type),*) $body
                        $function($($argument),*);
                        $who.end();
                    }
                    $($who.reset $zeroed;)*
                    $($($recorded)*)*
                )*
                $who.leave($policy);
            }
        )*
    };
}

/// What messages call the functions of a policy.
pub struct Steps {
    /// Each with the stretch of the policy that it is in, and its kind and name.
    functions: &'static [(&'static str, &'static str)],
    labels: OnceLock<Vec<String>>,
}

pub struct Labels(std::slice::Iter<'static, String>);

impl Steps {
    pub const fn new(functions: &'static [(&'static str, &'static str)]) -> Self {
        Self { functions, labels: OnceLock::new() }
    }

    pub fn of(&'static self, stretch: &str) -> Labels {
        let labels = self.labels.get_or_init(|| told_apart(self.functions.iter().map(|(_, label)| *label)));
        let first = self.functions.iter().position(|(own, _)| *own == stretch);
        Labels(labels[first.unwrap_or(0)..].iter())
    }
}

impl Labels {
    pub fn take(&mut self) -> &'static str {
        self.0.next().map_or("", String::as_str)
    }
}

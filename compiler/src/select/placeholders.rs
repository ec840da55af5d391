//! Placeholders such as `=cc=`, which stand for parts of the selection in any value.

use super::spine::{Spine, functions_mut};
use crate::model::Policy;

pub type Placeholders = [(&'static str, String); 6];

pub fn of(spine: &Spine) -> Placeholders {
    [
        ("=cc=", spine.country.short_name.to_lowercase()),
        ("=sys=", spine.system.name.to_lowercase()),
        ("=sysyear=", spine.system.year.clone()),
        // EUROMOD means to take off `.txt`, and takes off the letters t and x at both ends instead.
        ("=data=", format!("{}.", spine.dataset.name.to_lowercase().trim_start_matches(['t', 'x']))),
        ("=datayear=", spine.dataset.income_year.clone()),
        ("=datacoicop=", spine.dataset.coicop_version.clone()),
    ]
}

pub fn replace(policies: &mut [Policy], placeholders: &Placeholders) {
    let parameters = functions_mut(policies).flat_map(|function| &mut function.parameters);
    for parameter in parameters.filter(|parameter| parameter.value.contains('=')) {
        for (placeholder, text) in placeholders {
            let mut from = 0;
            while let Some(found) = parameter.value[from..].to_ascii_lowercase().find(placeholder) {
                parameter.value.replace_range(from + found..from + found + placeholder.len(), text);
                from += found + text.len();
            }
        }
    }
}

//! Records as serde sees them. quick-xml's own deserializer would need the text again, and refuses a
//! field that stands twice, which EUROMOD does not.

use crate::record::{Record, is_yes};
use serde::de::value::{MapAccessDeserializer, MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use std::fmt::{self, Display};

/// A record does not fit the type that it is read as.
#[derive(Debug)]
pub struct Mismatch(String);

type Result<T> = std::result::Result<T, Mismatch>;

impl Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Mismatch {}

impl de::Error for Mismatch {
    fn custom<T: Display>(message: T) -> Self {
        Self(message.to_string())
    }

    fn unknown_variant(_: &str, _: &[&str]) -> Self {
        Self("spinec does not know this setting".into())
    }
}

impl Record {
    pub(crate) fn to_struct<T: DeserializeOwned>(&self) -> Result<T> {
        T::deserialize(Namesakes(self, Vec::new()))
    }

    /// The variant called `name`, with the record's text as its value.
    pub fn to_variant<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        let entry = MapDeserializer::new([(name, Namesakes(self, Vec::new()))].into_iter());
        T::deserialize(MapAccessDeserializer::new(entry))
    }
}

/// The children of one name. A `Vec` takes them all, and any other type the first.
struct Namesakes<'a>(&'a Record, Vec<&'a Record>);

impl<'de> IntoDeserializer<'de, Mismatch> for Namesakes<'de> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> Deserializer<'de> for Namesakes<'de> {
    type Error = Mismatch;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_borrowed_str(self.0.text.trim())
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_bool(is_yes(self.0.text.trim()))
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let each = [self.0].into_iter().chain(self.1).map(|record| Self(record, Vec::new()));
        visitor.visit_seq(SeqDeserializer::new(each))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value> {
        let field = |name: &&'static str| {
            let mut children = self.0.all(name);
            Some((*name, Self(children.next()?, children.collect())))
        };
        visitor.visit_map(MapDeserializer::new(fields.iter().filter_map(field)))
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct tuple
        tuple_struct map enum identifier ignored_any
    }
}

//! Values as bytes. It does without serde, whose macros would lengthen every user's first build.

use std::io::{self, Read, Write};
use std::path::PathBuf;

/// No length that a message states is trusted with more memory than this, until its items have come.
const MOST_RESERVED: usize = 1 << 20;

pub trait Wire: Sized {
    fn send(&self, to: &mut dyn Write) -> io::Result<()>;

    fn receive(from: &mut dyn Read) -> io::Result<Self>;
}

pub fn garbled() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "the message is garbled")
}

pub fn send_bytes(bytes: &[u8], to: &mut dyn Write) -> io::Result<()> {
    bytes.len().send(to).and_then(|()| to.write_all(bytes))
}

pub fn receive_bytes(from: &mut dyn Read) -> io::Result<Vec<u8>> {
    let length = usize::receive(from)?;
    let mut bytes = Vec::with_capacity(length.min(MOST_RESERVED));
    let is_whole = from.take(length as u64).read_to_end(&mut bytes)? == length;
    is_whole.then_some(bytes).ok_or(io::ErrorKind::UnexpectedEof.into())
}

impl Wire for () {
    fn send(&self, _: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn receive(_: &mut dyn Read) -> io::Result<Self> {
        Ok(())
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Wire for $type {
            fn send(&self, to: &mut dyn Write) -> io::Result<()> {
                to.write_all(&self.to_le_bytes())
            }

            fn receive(from: &mut dyn Read) -> io::Result<Self> {
                let mut bytes = [0; size_of::<Self>()];
                from.read_exact(&mut bytes).map(|()| Self::from_le_bytes(bytes))
            }
        }
    )*};
}

numbers!(u8, u32, u64, f64);

impl Wire for usize {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        (*self as u64).send(to)
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        u64::receive(from)?.try_into().map_err(|_| garbled())
    }
}

impl Wire for bool {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        u8::from(*self).send(to)
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        Ok(u8::receive(from)? != 0)
    }
}

impl Wire for String {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        send_bytes(self.as_bytes(), to)
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        Self::from_utf8(receive_bytes(from)?).map_err(|_| garbled())
    }
}

impl Wire for PathBuf {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        send_bytes(self.as_os_str().as_encoded_bytes(), to)
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        #[cfg(unix)]
        let path = <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(receive_bytes(from)?);
        #[cfg(not(unix))]
        let path = String::receive(from)?;
        Ok(path.into())
    }
}

impl<T: Wire> Wire for Vec<T> {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        self.len().send(to).and_then(|()| self.iter().try_for_each(|item| item.send(to)))
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        (0..usize::receive(from)?).map(|_| T::receive(from)).collect()
    }
}

impl<T: Wire> Wire for Option<T> {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        self.is_some().send(to).and_then(|()| self.iter().try_for_each(|item| item.send(to)))
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        bool::receive(from)?.then(|| T::receive(from)).transpose()
    }
}

impl<T: Wire, E: Wire> Wire for Result<T, E> {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        self.is_ok().send(to)?;
        match self {
            Ok(value) => value.send(to),
            Err(error) => error.send(to),
        }
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        Ok(if bool::receive(from)? { Ok(T::receive(from)?) } else { Err(E::receive(from)?) })
    }
}

impl<A: Wire, B: Wire> Wire for (A, B) {
    fn send(&self, to: &mut dyn Write) -> io::Result<()> {
        self.0.send(to).and_then(|()| self.1.send(to))
    }

    fn receive(from: &mut dyn Read) -> io::Result<Self> {
        Ok((A::receive(from)?, B::receive(from)?))
    }
}

/// Defines structs that travel field by field.
macro_rules! records {
    ($($(#[$about:meta])* pub struct $name:ident { $($(#[$remark:meta])* pub $field:ident: $type:ty,)* })*) => {$(
        $(#[$about])*
        pub struct $name { $($(#[$remark])* pub $field: $type,)* }

        impl Wire for $name {
            fn send(&self, to: &mut dyn Write) -> io::Result<()> {
                $(self.$field.send(to)?;)*
                Ok(())
            }

            fn receive(from: &mut dyn Read) -> io::Result<Self> {
                Ok(Self { $($field: Wire::receive(from)?,)* })
            }
        }
    )*};
}

/// Defines enums that travel as the name of a variant and its one value.
macro_rules! choices {
    ($(pub enum $name:ident { $($(#[$remark:meta])* $variant:ident($value:ident: $type:ty),)* })*) => {$(
        pub enum $name { $($(#[$remark])* $variant($type),)* }

        impl Wire for $name {
            fn send(&self, to: &mut dyn Write) -> io::Result<()> {
                match self {$(
                    Self::$variant($value) => {
                        codec::send_bytes(stringify!($variant).as_bytes(), to).and_then(|()| $value.send(to))
                    }
                )*}
            }

            fn receive(from: &mut dyn Read) -> io::Result<Self> {
                match &*String::receive(from)? {
                    $(stringify!($variant) => Wire::receive(from).map(Self::$variant),)*
                    _ => Err(codec::garbled()),
                }
            }
        }
    )*};
}

pub(super) use {choices, records};

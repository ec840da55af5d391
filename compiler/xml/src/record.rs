//! An element that has been read, with all that it holds.

#[derive(Clone, Default)]
pub struct Record {
    pub name: String,
    pub line: usize,
    pub text: String,
    pub is_cdata: bool,
    /// Not even a space stands between it and the tag before it.
    pub is_joined: bool,
    pub children: Vec<Record>,
}

impl Record {
    pub fn all<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Record> {
        self.children.iter().filter(move |child| child.name == name)
    }

    pub fn child(&self, name: &str) -> Option<&Record> {
        self.children.iter().find(|child| child.name == name)
    }

    /// The trimmed text of a child; empty if there is none.
    pub fn field(&self, name: &str) -> &str {
        self.child(name).map_or("", |child| child.text.trim())
    }

    pub fn owned(&self, name: &str) -> String {
        self.field(name).to_owned()
    }

    pub fn lower(&self, name: &str) -> String {
        self.field(name).to_lowercase()
    }

    pub fn is_yes(&self, name: &str) -> bool {
        is_yes(self.field(name))
    }
}

pub fn is_yes(text: &str) -> bool {
    ["yes", "1", "true"].iter().any(|word| word.eq_ignore_ascii_case(text))
}

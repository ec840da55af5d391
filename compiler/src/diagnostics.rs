//! Errors and warnings, each with its place in the model.

use crate::model::{Function, Origin, Parameter, Policy, Whereabouts};
use annotate_snippets::{Level, Renderer, Snippet};
use std::fmt;
use std::ops::Range;
use std::path::Path;

/// An error or a warning. `Display` gives it on one line.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq)]
struct Details {
    is_error: bool,
    is_about_selection: bool,
    system: String,
    /// The numbers of the policy, function and parameter, as EUROMOD shows them.
    position: Vec<usize>,
    /// Their names.
    path: Vec<String>,
    file: String,
    line: Option<usize>,
    /// The file is the text of an edit.
    is_in_text: bool,
    /// The line of such a text that has the item, or else the nearest item around it.
    text_line: Option<(String, usize)>,
    message: String,
    /// The parameter as `name = value`, and the part at fault.
    excerpt: Option<(String, Range<usize>)>,
    help: Option<String>,
}

/// A policy, one of its functions, or one of that function's parameters.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub policy: &'a Policy,
    pub function: Option<&'a Function>,
    pub parameter: Option<&'a Parameter>,
}

impl<'a> Place<'a> {
    pub fn of(policy: &'a Policy, function: &'a Function) -> Self {
        Self { policy, function: Some(function), parameter: None }
    }

    pub fn at(self, parameter: &'a Parameter) -> Self {
        Self { parameter: Some(parameter), ..self }
    }

    pub fn error(self, message: impl Into<String>) -> Diagnostic {
        let mut items = vec![(self.policy.number, self.policy.name.clone(), &self.policy.origin)];
        items.extend(self.function.map(|it| (it.number, it.name.clone(), &it.origin)));
        items.extend(self.parameter.map(|it| (it.number, it.label(), &it.origin)));
        let mut diagnostic = Diagnostic::at(items[items.len() - 1].2, message);
        diagnostic.0.text_line = items.iter().rev().find_map(|(.., origin)| text_line(origin));
        (diagnostic.0.position, diagnostic.0.path) = items.into_iter().map(|(n, name, _)| (n, name)).unzip();
        diagnostic.0.excerpt = self.parameter.map(|parameter| {
            let text = format!("{} = {}", parameter.label(), parameter.value);
            let value = text.len() - parameter.value.len()..text.len();
            (text, value)
        });
        diagnostic
    }

    pub fn warning(self, message: impl Into<String>) -> Diagnostic {
        self.error(message).into_warning()
    }
}

fn text_line(origin: &Origin) -> Option<(String, usize)> {
    match &origin.whereabouts {
        Some(Whereabouts::InText(file, line)) => Some((file.display().to_string(), *line)),
        _ => None,
    }
}

impl Diagnostic {
    pub(crate) fn in_file(file: &Path, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            is_error: true,
            file: file.display().to_string(),
            message: message.into(),
            ..Details::default()
        }))
    }

    pub(crate) fn at(origin: &Origin, message: impl Into<String>) -> Self {
        let (file, line) = match &origin.whereabouts {
            None => (&origin.file, origin.line),
            Some(Whereabouts::InModel(line)) => (&origin.file, *line),
            Some(Whereabouts::InText(file, line)) => (file, *line),
        };
        let mut diagnostic = Self::in_file(file, message);
        diagnostic.0.line = Some(line);
        diagnostic.0.text_line = text_line(origin);
        diagnostic.0.is_in_text = diagnostic.0.text_line.is_some();
        diagnostic
    }

    pub(crate) fn into_warning(mut self) -> Self {
        self.0.is_error = false;
        self
    }

    pub(crate) fn about_selection(mut self) -> Self {
        self.0.is_about_selection = true;
        self
    }

    /// Another message for the whole system, in the same file.
    pub(crate) fn widened(self, message: String) -> Self {
        let Details { is_error, system, file, .. } = *self.0;
        Self(Box::new(Details { is_error, system, file, message, ..Details::default() }))
    }

    /// Narrows the underline to these bytes of the parameter's value.
    pub(crate) fn underlining(mut self, bytes: Range<usize>) -> Self {
        if let Some((_, value)) = &mut self.0.excerpt {
            let within = |offset: usize| (value.start + offset).min(value.end);
            *value = within(bytes.start)..within(bytes.end);
        }
        self
    }

    /// Moves the underline to the parameter's name.
    pub(crate) fn underlining_name(mut self) -> Self {
        if let Some((text, span)) = &mut self.0.excerpt {
            *span = 0..text.find(" = ").unwrap_or(0);
        }
        self
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    pub(crate) fn suggesting<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match spinec_language::names::nearest(name, known) {
            Some(nearest) => self.help(format!("did you mean `{nearest}`?")),
            None => self,
        }
    }

    /// Whether it keeps a system from compiling.
    pub fn is_error(&self) -> bool {
        self.0.is_error
    }

    /// Whether the selection names something that the project does not have.
    pub fn is_about_selection(&self) -> bool {
        self.0.is_about_selection
    }

    /// The file, the line, and the names of the policy, function and parameter, as far as they are known.
    #[doc(hidden)]
    pub fn place(&self) -> (&str, Option<usize>, &[String]) {
        (&self.0.file, self.0.line, &self.0.path)
    }

    /// Whether it is about an item that the text of an edit has added or changed.
    pub(crate) fn is_in_text(&self) -> bool {
        self.0.is_in_text
    }

    /// The file and line of the text that has the item, or else the nearest item around it.
    #[doc(hidden)]
    pub fn text_line(&self) -> Option<(&str, usize)> {
        self.0.text_line.as_ref().map(|(file, line)| (&**file, *line))
    }

    /// Empty if it is about the whole project.
    #[doc(hidden)]
    pub fn system(&self) -> &str {
        &self.0.system
    }

    /// Without its place.
    #[doc(hidden)]
    pub fn message(&self) -> &str {
        &self.0.message
    }

    #[doc(hidden)]
    pub fn advice(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The place within the system and the message, which say nothing of this machine.
    pub(crate) fn within_system(&self) -> String {
        let Details { position, path, message, .. } = &*self.0;
        if path.is_empty() {
            return message.clone();
        }
        let numbers: Vec<String> = position.iter().map(usize::to_string).collect();
        format!("{} {}: {message}", numbers.join("."), path.join("/"))
    }

    fn title(&self) -> String {
        match self.system() {
            "" => self.within_system(),
            system => format!("{system}: {}", self.within_system()),
        }
    }

    fn location(&self) -> String {
        self.0.line.map_or(self.0.file.clone(), |line| format!("{}:{line}", self.0.file))
    }

    /// In full, over several lines, with the spot underlined.
    pub fn render(&self, colour: bool) -> String {
        let level = if self.is_error() { Level::Error } else { Level::Warning };
        let (title, location) = (self.title(), format!("in {}", self.location()));
        let around = self.text_line().filter(|_| self.is_error() && !self.is_in_text());
        let around = around.map(|(file, line)| format!("within what {file}:{line} changes"));
        let mut message = level.title(&title);
        if let Some((text, span)) = &self.0.excerpt {
            let snippet = Snippet::source(text).line_start(self.0.line.unwrap_or(1));
            message = message.snippet(snippet.annotation(level.span(span.clone())));
        }
        message = message.footer(Level::Note.title(&location));
        message = message.footers(around.iter().map(|around| Level::Note.title(around)));
        message = message.footers(self.0.help.iter().map(|help| Level::Help.title(help)));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(message).to_string()
    }
}

#[doc(hidden)]
impl From<spinec_xml::Error> for Diagnostic {
    fn from(spinec_xml::Error { file, line, cause }: spinec_xml::Error) -> Self {
        let mut diagnostic = Self::in_file(&file, cause);
        diagnostic.0.line = line;
        diagnostic
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let level = if self.is_error() { "error" } else { "warning" };
        match self.system() {
            "" => write!(f, "{level}: {}: {}", self.location(), self.0.message),
            _ if self.is_in_text() => write!(f, "{level}: {}: {}", self.location(), self.title()),
            _ => write!(f, "{level}: {}", self.title()),
        }
    }
}

impl std::error::Error for Diagnostic {}

/// All that was found in one system.
#[derive(Clone)]
pub struct Diagnostics {
    system: String,
    found: Vec<Diagnostic>,
}

impl Diagnostics {
    pub fn new(system: &str) -> Self {
        Self { system: system.to_owned(), found: Vec::new() }
    }

    pub fn claimed(&self, mut diagnostic: Diagnostic) -> Diagnostic {
        diagnostic.0.system.clone_from(&self.system);
        diagnostic
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        let diagnostic = self.claimed(diagnostic);
        if !self.found.contains(&diagnostic) {
            self.found.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.found.iter().any(Diagnostic::is_error)
    }

    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.found.sort_by(|a, b| a.0.position.cmp(&b.0.position));
        self.found
    }
}

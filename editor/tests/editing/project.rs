//! Writing a project without the editor's help.

use spinec_editor::{Country, Edit, Result, Text};
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;

pub const MODEL: &str = "Countries/TC/TC.xml";
pub const DATA: &str = "Countries/TC/TC_DataConfig.xml";
pub const VARIABLES: &str = "Config/VARCONFIG.xml";
pub const RATES: &str = "Config/EXCHANGERATESCONFIG.xml";
pub const SYSTEMS: [&str; 2] = ["TC_2018", "TC_2019"];

/// A policy, function or parameter, with a value for each system.
#[derive(Clone, Default)]
pub struct Node {
    pub name: String,
    pub group: String,
    pub values: [String; 2],
    pub comment: String,
    pub order: usize,
    pub is_in_extension: bool,
    pub children: Vec<Node>,
}

pub fn node(name: &str, value: &str, children: Vec<Node>) -> Node {
    Node { name: name.into(), values: [value.into(), value.into()], children, ..Node::default() }
}

fn function(name: &str, parameters: &[(&str, &str)]) -> Node {
    node(name, "on", parameters.iter().map(|(name, value)| node(name, value, Vec::new())).collect())
}

fn arithop(formula: &str, output: &str) -> Node {
    function("ArithOp", &[("Formula", formula), ("Output_Var", output), ("TAX_UNIT", "tu_ind")])
}

/// A spine that compiles.
pub fn base() -> Vec<Node> {
    let definitions = vec![
        function("DefTu", &[("Name", "tu_ind"), ("Type", "IND")]),
        function("DefIl", &[("Name", "ils_origy"), ("yem", "+"), ("yse", "0.5")]),
        function("DefIl", &[("Name", "ils_net"), ("ils_origy", "-2"), ("tin_s", "-")]),
    ];
    let output = function("DefOutput", &[("File", "std"), ("Var", "idperson"), ("TAX_UNIT", "tu_ind")]);
    vec![
        node("def_tc", "on", definitions),
        node("tin_tc", "on", vec![arithop("yem * 0.1", "tin_s"), arithop("yse * 0.2", "tsc_s")]),
        node("bch_tc", "on", vec![arithop("25", "bch_s")]),
        node("output_tc", "on", vec![output]),
    ]
}

pub fn id(system: usize, number: usize) -> String {
    format!("{number:07x}{system}-aaaa-4bbb-8ccc-ABCDEF012345")
}

#[derive(Default)]
struct Writer {
    system: usize,
    count: usize,
    records: String,
    /// Every third item is in one of EUROMOD's groups.
    members: String,
}

impl Writer {
    fn items(&mut self, nodes: &[Node], tags: &[&str], parent: &str) -> String {
        let mut xml = String::new();
        for (node, place) in nodes.iter().zip(1..) {
            self.count += 1;
            let (tag, id, pad) = (tags[1], id(self.system, self.count), "  ".repeat(7 - tags.len()));
            let escaped = |text: &str| text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            let value = &node.values[self.system];
            let fields = [
                format!("<ID>{id}</ID>"),
                format!("<{0}ID>{parent}</{0}ID>", tags[0]),
                format!("<Name>{}</Name>", escaped(&node.name)),
                format!("<Comment>{}</Comment>", escaped(&node.comment)),
                format!("<Order>{}</Order>", if node.order == 0 { place } else { node.order }),
                match tag {
                    "Parameter" if value.contains("]]>") => format!("<Value>{}</Value>", escaped(value)),
                    "Parameter" => format!("<Value><![CDATA[{value}]]></Value>"),
                    _ => format!("<Switch>{value}</Switch>"),
                },
                format!("<Group>{}</Group>", node.group),
                "<Color>-256</Color><!-- kept --><Unknown a='&gt;' />".into(),
            ];
            let fields: String = fields.iter().map(|field| format!("\n{pad}  {field}")).collect();
            let children = self.items(&node.children, &tags[1..], &id);
            xml += &format!("\n{pad}<{tag}>{fields}{children}\n{pad}</{tag}>");
            if node.order % 3 == 1 {
                self.members += &format!(
                    "\n    <LookGroup_{tag}><LookGroupID>g1</LookGroupID><{tag}ID>{id}</{tag}ID></LookGroup_{tag}>"
                );
            }
            if node.is_in_extension {
                self.records += &format!(
                    "\n  <Extension_{tag}><ExtensionID>e1</ExtensionID> <{tag}ID>{id}</{tag}ID> \
                     <BaseOff>false</BaseOff></Extension_{tag}>"
                );
            }
        }
        xml
    }
}

pub struct Project(TempDir);

impl Project {
    pub fn new(policies: &[Node]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        let (mut systems, mut records, mut pairings) = (String::new(), String::new(), String::new());
        let mut members = String::new();
        for (system, name) in SYSTEMS.into_iter().enumerate() {
            let (id, mut writer) = (id(system, 0), Writer { system, ..Writer::default() });
            let policies = writer.items(policies, &["System", "Policy", "Function", "Parameter"], &id);
            systems += &format!(
                "\n    <System>\n      <ID>{id}</ID> <Name>{name}</Name> <Order>{system}</Order> <Year>2018</Year> \
                 <CurrencyParam>national</CurrencyParam> <CurrencyOutput>national</CurrencyOutput> <HeadDefInc>ils_origy</HeadDefInc>{policies}\n    </System>"
            );
            records += &writer.records;
            members += &writer.members;
            pairings += &format!(
                "<DBSystemConfig><SystemID>{id}</SystemID> <SystemName>{name}</SystemName> \
                 <DataBaseID>d1</DataBaseID> <BestMatch>yes</BestMatch> \
                 <PolicySwitch><SwitchablePolicyID>e1</SwitchablePolicyID> <SystemID>{id}</SystemID> \
                 <DataBaseID>d1</DataBaseID> <Value>off</Value></PolicySwitch></DBSystemConfig>"
            );
        }
        let country =
            format!("\n  <Country>\n    <ID>c1</ID> <ShortName>TC</ShortName>{systems}\n  </Country>");
        let group = format!("\n  <LookGroup>\n    <ID>g1</ID>{members}\n  </LookGroup>");
        project.write(MODEL, format!("<CountryConfig>{country}{group}{records}\n</CountryConfig>"));
        let dataset = format!(
            "<DataBase><ID>d1</ID> <Name>tc_a1</Name> <YearInc>2018</YearInc> \
             <Currency>national</Currency> {pairings}</DataBase>"
        );
        let extension = "<Extension><ID>e1</ID> <Name>Take-up</Name> <ShortName>TUA</ShortName></Extension>";
        project.write(DATA, format!("<DataConfig>{dataset}{extension}</DataConfig>"));
        let names = ["idhh", "idperson", "dag", "dwt", "yem", "yse", "tin_s", "tsc_s", "bch_s"];
        let variables = names.map(|name| {
            format!("<Variable><ID>{name}</ID> <Name>{name}</Name> <Monetary>1</Monetary></Variable>")
        });
        project.write(VARIABLES, format!("<VarConfig>{}</VarConfig>", variables.concat()));
        let rates = "<Country>TC</Country> <June30>2</June30> <Default>June 30</Default> \
                     <ValidFor>tc_2018, tc_2019</ValidFor>";
        project.write(RATES, format!("<Rates><ExchangeRates>{rates}</ExchangeRates></Rates>"));
        project
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.folder().join("XMLParam").join(file)
    }

    pub fn write(&self, file: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(file).parent().unwrap()).unwrap();
        fs::write(self.path(file), bytes).unwrap();
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    /// Every file, stray ones included.
    pub fn files(&self) -> BTreeMap<PathBuf, Vec<u8>> {
        let entries = ["Config", "Countries/TC"].into_iter().flat_map(|it| self.path(it).read_dir().unwrap());
        entries.map(|it| it.unwrap().path()).map(|path| (path.clone(), fs::read(path).unwrap())).collect()
    }

    pub fn open(&self, system: &str) -> Country {
        Country::open(self.folder(), None, system).unwrap()
    }

    pub fn show(&self, system: &str) -> String {
        self.open(system).show(None, false).unwrap()
    }

    pub fn edit(&self, text: &str, all_systems: bool) -> Result<Edit> {
        let text = Text::parse("reform.txt".as_ref(), text.as_bytes())?;
        Country::open(self.folder(), None, text.system().unwrap())?.apply(&text, all_systems)
    }

    pub fn apply(&self, text: &str) {
        self.edit(text, false)
            .and_then(|edit| edit.write())
            .unwrap_or_else(|fault| panic!("{fault}\n{text}"));
    }
}

/// A text for the second system, whose body starts on line 3.
pub fn reform(body: &str) -> String {
    format!("spinec 1\nsystem TC_2019\n{body}\nend\n")
}

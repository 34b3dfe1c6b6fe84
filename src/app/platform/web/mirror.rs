//! egui's accessibility tree as elements of the page, and what is done to those as egui's input.
//!
//! eframe drops that tree on the web. The elements are made by `packaging/web/mirror.js`.

use std::collections::{HashMap, VecDeque};

use egui::accesskit::{
    Action, ActionData, ActionRequest, Node, NodeId, Toggled, TreeId, TreeUpdate,
};
use egui::{Context, Event, FullOutput, Key, Modifiers, RawInput, Rect, Role};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = mowerMirror)]
extern "C" {
    /// Makes or changes an element. `numbers` are a slider's value and range, and `state` has the bits below.
    fn describe(id: &str, role: &str, name: &str, value: &str, numbers: &[f64], state: u8);
    fn place(id: &str, x: f32, y: f32, width: f32, height: f32);
    /// All the elements in order, parted by spaces, and the dialog that they are in.
    fn arrange(ids: &str, dialog: &str);
    /// egui has given the focus to this element, or to none.
    fn follow(id: &str);
    #[wasm_bindgen(js_name = hasFocus)]
    fn has_focus() -> bool;
    /// The oldest thing that was done to an element: its id, the kind of deed, and its text.
    #[wasm_bindgen(js_name = takeDeed)]
    fn take_deed() -> Option<Vec<String>>;
}

// The bits of an element's state.
const DISABLED: u8 = 1;
const FOCUSABLE: u8 = 2;
const OFF: u8 = 4;
const ON: u8 = 8;

/// What the page has been told about one element.
#[derive(PartialEq)]
struct Description {
    role: Role,
    name: String,
    value: String,
    numbers: [f64; 3],
    state: u8,
}

/// The elements that the page has, and the input from them that egui has yet to get.
#[derive(Default)]
pub struct AccessibilityMirror {
    /// Each with its place, in egui's points.
    elements: HashMap<NodeId, (Description, Rect)>,
    order: Vec<NodeId>,
    dialog: String,
    zoom: f32,
    focus: Option<NodeId>,
    /// Events that each need a frame of their own, as when a field is entered, typed in and left.
    waiting: VecDeque<Vec<Event>>,
}

/// What `mirror.js` calls a role. Those that it does not know only hold others.
fn kind(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Button | Role::MenuItem | Role::Link | Role::ListBoxOption => "button",
        Role::DisclosureTriangle => "disclosure",
        Role::CheckBox => "checkbox",
        Role::RadioButton => "radio",
        Role::ComboBox => "combobox",
        Role::Slider => "slider",
        Role::TextInput => "field",
        Role::MultilineTextInput => "lines",
        Role::Image => "img",
        Role::ProgressIndicator => "progressbar",
        Role::Alert => "alert",
        Role::Label | Role::Paragraph => "text",
        Role::Heading => "heading",
        _ => return None,
    })
}

/// The words that a node has of its own. Those of a label are its value.
fn words(node: &Node) -> Option<String> {
    match (node.label(), node.role()) {
        (None, Role::Label) => node.value().map(String::from),
        (label, _) => label.map(String::from),
    }
}

fn description(node: &Node, nodes: &HashMap<NodeId, &Node>) -> Description {
    let labels = || {
        node.labelled_by()
            .iter()
            .find_map(|id| words(nodes.get(id)?))
    };
    let is_on = node
        .is_expanded()
        .or(node.toggled().map(|toggled| toggled == Toggled::True));
    let numbers = [
        node.numeric_value(),
        node.min_numeric_value(),
        node.max_numeric_value(),
    ];

    Description {
        role: node.role(),
        name: words(node).or_else(labels).unwrap_or_default(),
        value: node.value().unwrap_or_default().into(),
        numbers: numbers.map(Option::unwrap_or_default),
        state: (u8::from(node.is_disabled()) * DISABLED)
            | (u8::from(node.supports_action(Action::Focus)) * FOCUSABLE)
            | is_on.map_or(0, |is_on| if is_on { ON } else { OFF }),
    }
}

fn text(id: NodeId) -> String {
    id.0.to_string()
}

fn request(target_node: NodeId, action: Action, data: Option<ActionData>) -> Event {
    Event::AccessKitActionRequest(ActionRequest {
        action,
        target_tree: TreeId::ROOT,
        target_node,
        data,
    })
}

/// A press and a release of a key, which is written as in `ctrl shift z`.
fn key_events(stroke: &str) -> Vec<Event> {
    let (held, name) = stroke.rsplit_once(' ').unwrap_or(("", stroke));
    let [ctrl, shift, alt] = ["ctrl", "shift", "alt"].map(|word| held.contains(word));
    let modifiers = Modifiers {
        alt,
        ctrl,
        shift,
        mac_cmd: false,
        command: ctrl,
    };
    let events = Key::from_name(name).into_iter().flat_map(|key| {
        [true, false].map(|pressed| Event::Key {
            key,
            physical_key: None,
            pressed,
            repeat: false,
            modifiers,
        })
    });
    std::iter::once(Event::ModifiersChanged(modifiers))
        .chain(events)
        .collect()
}

/// The nodes that get an element, in the order in which they are read, and the title of the dialog that they are in.
fn reading_order(tree: &TreeUpdate, nodes: &HashMap<NodeId, &Node>) -> (Vec<NodeId>, String) {
    let mut order = Vec::new();
    let mut dialog = String::new();
    let mut unvisited: Vec<NodeId> = tree.tree.iter().map(|tree| tree.root).collect();
    while let Some(id) = unvisited.pop() {
        let Some(node) = nodes.get(&id).filter(|node| !node.is_hidden()) else {
            continue;
        };
        if node.is_modal() {
            // The elements listed so far are behind the dialog.
            order = Vec::new();
            dialog = node.label().unwrap_or_default().into();
        }
        order.extend(kind(node.role()).map(|_| id));
        unvisited.extend(node.children().iter().rev());
    }
    (order, dialog)
}

impl AccessibilityMirror {
    /// The role of the slider or the picture at a point.
    pub fn role_at(&self, point: egui::Pos2) -> Option<Role> {
        let is_there = |(about, rect): &&(Description, Rect)| {
            matches!(about.role, Role::Slider | Role::Image) && rect.contains(point)
        };
        self.elements
            .values()
            .find(is_there)
            .map(|(about, _)| about.role)
    }

    pub fn before_frame(&mut self, ctx: &Context, input: &mut RawInput) {
        // Skip the accessibility tree during a drag, to keep its frames fast.
        if ctx.dragged_id().is_some() {
            ctx.disable_accesskit();
        } else {
            ctx.enable_accesskit();
        }

        if has_focus() {
            // eframe counts only its canvas as having the keyboard.
            input.focused = true;
            input
                .events
                .retain(|event| *event != Event::WindowFocused(false));
        }

        if self.waiting.is_empty()
            && let Some([id, kind, words]) = take_deed().as_deref()
        {
            self.queue(NodeId(id.parse().unwrap_or(0)), kind, words);
        }
        if let Some(events) = self.waiting.pop_front() {
            input.events.extend(events);
            ctx.request_repaint();
        }
    }

    fn queue(&mut self, id: NodeId, kind: &str, words: &str) {
        let role = self.elements.get(&id).map(|(about, _)| about.role);
        // Enter takes egui's focus from a field, while the page's stays there.
        let takes_keys = matches!(
            role,
            Some(Role::Slider | Role::TextInput | Role::MultilineTextInput | Role::Image)
        );
        if self.focus != Some(id) && (kind == "focus" || takes_keys) {
            self.waiting.push_back(
                [Action::Focus, Action::ScrollIntoView]
                    .map(|action| request(id, action, None))
                    .into(),
            );
            // A widget claims the arrows only once it has had the focus for a frame.
            self.waiting.push_back(Vec::new());
        }

        let set = |data| vec![request(id, Action::SetValue, Some(data))];
        self.waiting.push_back(match (kind, words.parse()) {
            ("click", _) => vec![request(id, Action::Click, None)],
            ("input", Ok(number)) if role == Some(Role::Slider) => {
                set(ActionData::NumericValue(number))
            }
            ("input", _) => set(ActionData::Value(words.into())),
            ("key", _) => key_events(words),
            _ => Vec::new(),
        });
        if kind == "key" {
            self.waiting
                .push_back(vec![Event::ModifiersChanged(Modifiers::NONE)]);
        }
    }

    pub fn after_frame(&mut self, ctx: &Context, output: &mut FullOutput) {
        match output.platform_output.accesskit_update.take() {
            // Wait until the user's queued actions are handled, or this update would overwrite them.
            Some(_) if !self.waiting.is_empty() => {}
            Some(tree) => self.show(&tree, ctx.zoom_factor()),
            None if ctx.dragged_id().is_none() => ctx.request_repaint(),
            None => {}
        }
    }

    /// Tells the page what has changed, and nothing else.
    fn show(&mut self, tree: &TreeUpdate, zoom: f32) {
        let nodes: HashMap<NodeId, &Node> =
            tree.nodes.iter().map(|(id, node)| (*id, node)).collect();
        let (order, dialog) = reading_order(tree, &nodes);

        let is_zoomed = (std::mem::replace(&mut self.zoom, zoom) - zoom).abs() > 0.0;
        let mut old = std::mem::take(&mut self.elements);
        for id in &order {
            let about = description(nodes[id], &nodes);
            let bounds = nodes[id].bounds().unwrap_or_default();
            let rect = Rect::from_x_y_ranges(
                bounds.x0 as f32..=bounds.x1 as f32,
                bounds.y0 as f32..=bounds.y1 as f32,
            );

            let (was, was_at) = old.remove(id).unzip();
            if was.as_ref() != Some(&about) {
                describe(
                    &text(*id),
                    kind(about.role).unwrap_or_default(),
                    &about.name,
                    &about.value,
                    &about.numbers,
                    about.state,
                );
            }
            if was_at != Some(rect) || is_zoomed {
                let rect = rect * zoom;
                place(
                    &text(*id),
                    rect.left(),
                    rect.top(),
                    rect.width(),
                    rect.height(),
                );
            }
            self.elements.insert(*id, (about, rect));
        }

        let focus = Some(tree.focus).filter(|id| self.elements.contains_key(id));
        if (&order, &dialog) != (&self.order, &self.dialog) {
            arrange(
                &order
                    .iter()
                    .copied()
                    .map(text)
                    .collect::<Vec<_>>()
                    .join(" "),
                &dialog,
            );
        }
        if focus != self.focus {
            follow(&focus.map(text).unwrap_or_default());
        }

        self.order = order;
        self.dialog = dialog;
        self.focus = focus;
    }
}

//! Opening the window, with a second renderer to fall back on.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use eframe::egui_wgpu::WgpuSetup;
use egui::{IconData, Vec2, ViewportBuilder};
use wgpu::{Adapter, DeviceType, Surface};

use super::recall::{usual_folder, was_maximised, window_size};
use crate::error::{ErrorKind, Result};

/// The library that draws the window.
#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub enum Renderer {
    Wgpu,
    Glow,
}

/// Makes the app, once there is a window for it.
type Create<'a> = &'a dyn Fn(&egui::Context) -> Box<dyn eframe::App>;

fn viewport(icon: IconData) -> ViewportBuilder {
    let size = usual_folder().as_deref().and_then(window_size);
    ViewportBuilder::default()
        .with_title("Billiard Mower")
        .with_app_id("billiard-mower")
        .with_icon(icon)
        .with_inner_size(size.unwrap_or(Vec2::new(1280.0, 820.0)))
        .with_maximized(usual_folder().as_deref().is_some_and(was_maximised))
        .with_min_inner_size([360.0, 420.0])
}

/// Runs a window until it is closed.
pub fn open_window(icon: IconData, renderer: Option<Renderer>, create: Create<'_>) -> Result<()> {
    let viewport = viewport(icon);
    let mut causes: Vec<String> = Vec::new();

    // Each is a renderer, and whether it must have a graphics card.
    // With no graphics card, OpenGL's software driver is several times faster than Vulkan's.
    let usual = vec![
        (Renderer::Wgpu, true),
        (Renderer::Glow, false),
        (Renderer::Wgpu, false),
    ];

    for (renderer, hardware_only) in renderer.map_or(usual, |only| vec![(only, false)]) {
        let started = Cell::new(false);
        match attempt(create, viewport.clone(), renderer, hardware_only, &started) {
            Ok(()) => return Ok(()),
            Err(cause) if started.get() => {
                return Err(ErrorKind::System.verbatim(format!("the window stopped: {cause}")));
            }
            Err(LaunchError::Display(cause)) => {
                causes.push(cause);
                break;
            }
            Err(LaunchError::Graphics(cause)) if causes.contains(&cause) => {}
            Err(LaunchError::Graphics(cause)) => causes.push(cause),
        }
    }

    let advice = "Figures need no display; try: billiard-mower export -o lawn.png";
    let error = ErrorKind::System.verbatim(format!(
        "cannot open a window: {}.\n{advice}",
        causes.join("; ")
    ));

    // A program that was started by a double click has nowhere to print.
    #[cfg(windows)]
    if std::os::windows::io::AsRawHandle::as_raw_handle(&std::io::stderr()).is_null() {
        rfd::MessageDialog::new()
            .set_title("Billiard Mower")
            .set_description(error.sentence().to_string())
            .show();
    }
    Err(error)
}

/// Why the window could not be opened.
enum LaunchError {
    /// This failure has nothing to do with the renderer, so do not try another.
    Display(String),
    Graphics(String),
}

impl std::fmt::Display for LaunchError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (Self::Display(cause) | Self::Graphics(cause)) = self;
        f.write_str(cause)
    }
}

/// An adapter that is not software. A built-in one is ample, and spares the battery.
fn graphics_card(
    adapters: &[Adapter],
    surface: Option<&Surface<'_>>,
) -> std::result::Result<Adapter, String> {
    let usable = adapters.iter().filter(|adapter| {
        adapter.get_info().device_type != DeviceType::Cpu
            && surface.is_none_or(|surface| adapter.is_surface_supported(surface))
    });
    usable
        .min_by_key(|adapter| adapter.get_info().device_type != DeviceType::IntegratedGpu)
        .cloned()
        .ok_or_else(|| "no graphics card".into())
}

/// Whether `WAYLAND_DISPLAY` names a compositor that is not there, as it does in a terminal that
/// has outlived its desktop. winit would give up without trying X11, and can be started only once.
#[cfg(target_os = "linux")]
fn is_wayland_stale() -> bool {
    use std::env::var_os;
    if var_os("WAYLAND_SOCKET").is_some() {
        return false;
    }
    let Some(name) = var_os("WAYLAND_DISPLAY") else {
        return false;
    };
    let folder = std::path::PathBuf::from(var_os("XDG_RUNTIME_DIR").unwrap_or_default());
    std::os::unix::net::UnixStream::connect(folder.join(name)).is_err()
}

/// eframe's options for one attempt.
fn native_options(
    viewport: ViewportBuilder,
    renderer: eframe::Renderer,
    hardware_only: bool,
) -> eframe::NativeOptions {
    let mut options = eframe::NativeOptions {
        viewport,
        renderer,
        dithering: false,
        ..Default::default()
    };

    #[cfg(target_os = "linux")]
    if is_wayland_stale() {
        use winit::platform::x11::EventLoopBuilderExtX11;
        options.event_loop_builder = Some(Box::new(|builder| {
            builder.with_x11();
        }));
    }

    // The default menu takes Cmd+Q and ends the program at once. Without it the key reaches the Quit command, which
    // asks about an unsaved lesson.
    #[cfg(target_os = "macos")]
    {
        use winit::platform::macos::EventLoopBuilderExtMacOS;
        options.event_loop_builder = Some(Box::new(|builder| {
            builder.with_default_menu(false);
        }));
    }

    if hardware_only && let WgpuSetup::CreateNew(setup) = &mut options.wgpu_options.wgpu_setup {
        setup.native_adapter_selector = Some(std::sync::Arc::new(graphics_card));
    }
    options
}

/// Runs the window with one renderer. `started` is set once the app has been made.
fn attempt(
    create: Create<'_>,
    viewport: ViewportBuilder,
    renderer: Renderer,
    hardware_only: bool,
    started: &Cell<bool>,
) -> std::result::Result<(), LaunchError> {
    let (name, renderer) = match renderer {
        Renderer::Wgpu => ("wgpu", eframe::Renderer::Wgpu),
        Renderer::Glow => ("glow", eframe::Renderer::Glow),
    };
    let options = native_options(viewport, renderer, hardware_only);
    // The window libraries panic when a system library is missing. Until the app has started, that
    // is an ordinary failure to report.
    panic::set_hook(Box::new(|_| {}));
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        let create = |context: &eframe::CreationContext<'_>| {
            drop(panic::take_hook());
            started.set(true);
            Ok(create(&context.egui_ctx))
        };
        eframe::run_native("billiard-mower", options, Box::new(create))
    }));
    drop(panic::take_hook());

    match outcome {
        Ok(Ok(())) => Ok(()),
        Ok(Err(eframe::Error::WinitEventLoop(_) | eframe::Error::Winit(_))) => {
            Err(LaunchError::Display(
                "no display could be reached, or its system libraries are missing".into(),
            ))
        }
        Ok(Err(_)) => Err(LaunchError::Graphics(format!(
            "{name} found no working graphics driver"
        ))),
        Err(payload) => {
            let message = payload
                .downcast_ref::<String>()
                .map(String::as_str)
                .or_else(|| payload.downcast_ref::<&str>().copied());
            Err(LaunchError::Graphics(format!(
                "{name} failed ({})",
                message
                    .and_then(|text| text.lines().next())
                    .unwrap_or("no reason given")
            )))
        }
    }
}

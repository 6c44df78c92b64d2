// What building and testing need. Each function finds its tool, installs it, or says what to install.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, output, root, run, which } from "./shell.js";

export const wasmTarget = "wasm32-unknown-unknown";

function aptInstall(packages, otherwise) {
  if (process.getuid?.() !== 0 || !which("apt-get")) {
    throw new Failure(`${otherwise}\nOn Debian: sudo apt-get install --no-install-recommends ${packages.join(" ")}`);
  }
  const patient = ["-qq", "-o", "DPkg::Lock::Timeout=300", "-o", "Acquire::Retries=3"];
  // One unreachable source fails the update, though the others may have all that is wanted.
  output("apt-get", [...patient, "update"]);
  run("apt-get", [...patient, "install", "-y", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}

export function needNodeModules() {
  const manifest = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  const installed = ([name, version]) =>
    existsSync(join(root, "node_modules", name)) && manifest(`node_modules/${name}`).version === version;
  if (!Object.entries(manifest(".").devDependencies).every(installed)) run("npm", ["ci", "--include=dev"]);
}

function needRust() {
  if (!output("cargo", ["--version"])) throw new Failure("Rust is needed. Install it from https://rustup.rs.");
}

export function needRustLinters() {
  needRust();
  if (output("cargo", ["fmt", "--version"]) && output("cargo", ["clippy", "--version"])) return;
  if (!which("rustup")) throw new Failure("rustfmt and clippy are needed. Install them as you installed Rust.");
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}

/** The standard library is compiled with the module, to make it smaller, so a toolchain must have its source. */
function toolchain(cargo, rustc) {
  const sysroot = output(rustc, ["--print", "sysroot"]);
  if (!sysroot || !existsSync(join(sysroot, "lib/rustlib/src/rust/library")) || !output(cargo, ["-V"]))
    return undefined;
  return { cargo, sysroot, env: { RUSTC: rustc } };
}

/** Debian's Rust has no linker for WebAssembly, so it borrows that of the Rust on PATH. */
function debianToolchain() {
  const found = toolchain("/usr/bin/cargo", "/usr/bin/rustc");
  const linker = join(dirname(output("rustc", ["--print", "target-libdir"])), "bin/rust-lld");
  if (found) found.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER = existsSync(linker) ? linker : "wasm-ld";
  return found;
}

/** A cargo that can compile to WebAssembly, and the environment that it needs for that. */
export function needWasmToolchain() {
  needRust();
  const find = () => toolchain("cargo", "rustc") ?? debianToolchain();
  const advice = "The source of Rust's standard library is needed: rustup component add rust-src";
  if (!find()) output("rustup", ["component", "add", "rust-src"]);
  if (!find()) aptInstall(["rustc-web", "cargo-web", "rust-web-src"], advice);
  const found = find();
  if (!found) throw new Failure(advice);
  return found;
}

function needBrowser(setting, names, application, debianPackage) {
  const find = () => process.env[setting] ?? which(...names) ?? [application].find(existsSync);
  if (!find()) aptInstall([debianPackage], `The tests need ${names[0]}. Install it, or set ${setting} to its path.`);
  return find();
}

export function needChromium() {
  const application = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  return needBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"], application, "chromium");
}

export function needFirefox() {
  const application = "/Applications/Firefox.app/Contents/MacOS/firefox";
  return needBrowser("FIREFOX", ["firefox", "firefox-esr"], application, "firefox-esr");
}

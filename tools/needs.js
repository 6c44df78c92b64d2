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

function usualToolchain() {
  const library = output("rustc", ["--print", "target-libdir", "--target", wasmTarget]);
  if (!library || !existsSync(library)) return undefined;
  return { cargo: "cargo", args: [], env: {}, sysroot: output("rustc", ["--print", "sysroot"]) };
}

/** Debian's Rust brings the standard library's source, which can be compiled for the target, but no linker. */
function debianToolchain() {
  const sysroot = output("/usr/bin/rustc", ["--print", "sysroot"]);
  if (!sysroot || !existsSync("/usr/bin/cargo")) return undefined;
  if (!existsSync(join(sysroot, "lib/rustlib/src/rust/library"))) return undefined;
  const linker = join(dirname(output("rustc", ["--print", "target-libdir"])), "bin/rust-lld");
  const env = {
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: existsSync(linker) ? linker : "wasm-ld",
  };
  return { cargo: "/usr/bin/cargo", args: ["-Zbuild-std=std,panic_abort"], env, sysroot };
}

/** A cargo that can compile to WebAssembly, with the arguments and environment that it needs for that. */
export function needWasmToolchain() {
  needRust();
  const find = () => usualToolchain() ?? debianToolchain();
  const advice = `Rust's WebAssembly target is needed: rustup target add ${wasmTarget}`;
  if (!find()) output("rustup", ["target", "add", wasmTarget]);
  if (!find()) aptInstall(["rustc-web", "cargo-web", "rust-web-src"], advice);
  const toolchain = find();
  if (!toolchain) throw new Failure(advice);
  return toolchain;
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

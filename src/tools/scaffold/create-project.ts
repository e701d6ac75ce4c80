/** Carries out `prostets new`: copies a folder of `templates/`, and links the project to this copy of the compiler. */
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { fs, realPath } from "../../project/disk.ts";
import { distributed } from "../../project/installation.ts";
import { displayPath } from "../../project/paths.ts";
import { cannotWrite, FAILURE, Problem, wrongUsage } from "../../project/problem.ts";
import { packageNameOf } from "./package-name.ts";

const INSTALLATION = realPath(fileURLToPath(distributed("..")));

/** Stands in a template for the name of the package. */
const NAME_MARK = "PACKAGE_NAME";
/** npm leaves `.gitignore` out of a package, and takes a `package.json` for the start of another. */
const RENAMED: Readonly<Record<string, string>> = { gitignore: ".gitignore", "package.template.json": "package.json" };

/** Writes nothing if a file that it would make is there already. */
export function createProject(folder: string, template: string): void {
  if (folder === "") throw wrongUsage({ en: "the project needs a name", ru: "проекту нужно имя" });
  const root = realPath(folder);
  const name = packageNameOf(basename(resolve(folder)));
  const files = new Map([...filesOf("common", name), ...filesOf(template, name)]);
  files.set("package.json", manifestOf(files.get("package.json")!, name, root));

  const taken = [...files.keys()].map((file) => join(root, file)).filter(isTaken);
  if (taken.length > 0) throw wouldOverwrite(taken.map(displayPath).join(", "));
  try {
    for (const [file, text] of files) {
      fs.mkdirSync(dirname(join(root, file)), { recursive: true });
      fs.writeFileSync(join(root, file), text, { flag: "wx" });
    }
    linkCompiler(root);
  } catch (error) {
    throw cannotWrite(folder, error);
  }
}

function filesOf(template: string, name: string): [path: string, text: string][] {
  const home = join(INSTALLATION, "templates", template);
  const paths = fs.readdirSync(home, { recursive: true, encoding: "utf8" });
  return paths
    .filter((path) => fs.statSync(join(home, path)).isFile())
    .map((path) => [RENAMED[path] ?? path, fs.readFileSync(join(home, path), "utf8").replaceAll(NAME_MARK, name)]);
}

/** The project depends on the compiler by its folder, which is right however that was installed. */
function manifestOf(template: string, name: string, root: string): string {
  const fields = JSON.parse(template) as { devDependencies?: object };
  const prostets = `file:${relative(root, INSTALLATION).replaceAll(sep, "/")}`;
  const manifest = { name, version: "0.1.0", ...fields, devDependencies: { prostets, ...fields.devDependencies } };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Does for that dependency what `npm install` would, so that the scripts work with no step before them. */
function linkCompiler(root: string): void {
  const [link, command] = ["prostets", ".bin/prostets"].map((path) => join(root, "node_modules", path));
  if (isTaken(link) || isTaken(command)) return;
  fs.mkdirSync(dirname(command), { recursive: true });
  fs.symlinkSync(INSTALLATION, link, "junction");
  if (process.platform !== "win32") fs.symlinkSync("../prostets/bin/prostets.js", command);
  else fs.writeFileSync(`${command}.cmd`, '@node "%~dp0\\..\\prostets\\bin\\prostets.js" %*\r\n', { flag: "wx" });
}

/** A link that leads nowhere takes its name too. */
function isTaken(path: string): boolean {
  try {
    return Boolean(fs.lstatSync(path));
  } catch {
    return false;
  }
}

function wouldOverwrite(files: string): Problem {
  return new Problem("would-overwrite", FAILURE, {
    en: `will not overwrite ${files}: choose another folder`,
    ru: `уже есть ${files}; ничего не перезаписано: выберите другую папку`,
  });
}

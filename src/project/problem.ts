/** Faults that have no place in a source: in the command, or on the disk. Each is told in one line. */
import type { Wording } from "../base/diagnostic.ts";
import { LANGUAGES, MAIN_LANGUAGE, MARKDOWN_EXTENSION } from "../languages/descriptors.ts";

export const FAILURE = 1;
export const WRONG_USAGE = 2;

export class Problem extends Error {
  constructor(
    readonly code: string,
    /** The exit status. */
    readonly status: number,
    readonly wording: Wording,
  ) {
    super(wording.en);
  }
}

const REASONS: Readonly<Record<string, Wording>> = {
  ENOENT: { en: "no such file or folder", ru: "нет такого файла или папки" },
  EACCES: { en: "permission denied", ru: "нет прав доступа" },
  EPERM: { en: "the operation is not permitted", ru: "операция не разрешена" },
  EISDIR: { en: "it is a folder", ru: "это папка" },
  ENOTDIR: { en: "part of the path is not a folder", ru: "часть пути не является папкой" },
  EEXIST: { en: "a file is in the way", ru: "это имя занято файлом" },
  EROFS: { en: "the file system is read-only", ru: "файловая система доступна только для чтения" },
  ENOSPC: { en: "no space left on the device", ru: "на устройстве нет места" },
  EDQUOT: { en: "the disk quota is used up", ru: "дисковая квота исчерпана" },
  EFBIG: { en: "the file is too large", ru: "файл слишком велик" },
  ELOOP: { en: "symbolic links form a loop", ru: "символические ссылки образуют цикл" },
  ENAMETOOLONG: { en: "the name is too long", ru: "слишком длинное имя" },
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Why a file operation failed, without Node's repetition of the call and the path. */
export function systemReason(error: unknown): Wording {
  const message = error instanceof Error ? error.message : String(error);
  return REASONS[errorCode(error) ?? ""] ?? { en: message, ru: message };
}

export function cannotRead(path: string, error: unknown): Problem {
  const { en, ru } = systemReason(error);
  return new Problem("cannot-read", WRONG_USAGE, {
    en: `cannot read ${path}: ${en}`,
    ru: `не удаётся прочесть ${path}: ${ru}`,
  });
}

export function cannotWrite(path: string, error: unknown): Problem {
  const { en, ru } = systemReason(error);
  return new Problem("cannot-write", FAILURE, {
    en: `cannot write ${path}: ${en}`,
    ru: `не удаётся записать ${path}: ${ru}`,
  });
}

export function cannotWatch(path: string, error: unknown): Problem {
  const reason = error instanceof Error ? error.message : String(error);
  return new Problem("cannot-watch", FAILURE, {
    en: `cannot watch ${path}: ${reason}`,
    ru: `не удаётся следить за ${path}: ${reason}`,
  });
}

export function noSources(folder: string): Problem {
  const { extension, title } = MAIN_LANGUAGE;
  const others = LANGUAGES.flatMap((each) => (each === MAIN_LANGUAGE ? [] : each.extension));
  return new Problem("no-sources", WRONG_USAGE, {
    en: `${folder} holds no ${extension} file, no ${MARKDOWN_EXTENSION} file with a ${title} block, and no ${others.join(" or ")} file`,
    ru: `в ${folder} нет ни файлов ${extension}, ни файлов ${MARKDOWN_EXTENSION} с блоком ${title}, ни файлов ${others.join(" или ")}`,
  });
}

export function notASource(path: string): Problem {
  return new Problem("not-a-source", WRONG_USAGE, {
    en: `${path} is JavaScript or TypeScript, not a ПРОСТЕЦ source`,
    ru: `${path} — это JavaScript или TypeScript, а не исходный текст на языке ПРОСТЕЦ`,
  });
}

export function notGenerated(path: string): Problem {
  return new Problem("not-generated", FAILURE, {
    en: `will not overwrite ${path}, which prostets did not generate: move it, or name another folder with --out-dir`,
    ru: `${path} создан не компилятором prostets и не будет перезаписан: переместите его или укажите другую папку в --out-dir`,
  });
}

export function sameOutput(first: string, second: string, output: string): Problem {
  return new Problem("same-output", FAILURE, {
    en: `${first} and ${second} would both be built into ${output}: rename one of them`,
    ru: `${first} и ${second} дали бы один и тот же файл ${output}: переименуйте один из них`,
  });
}

export function namedLikeRuntime(path: string): Problem {
  return new Problem("named-like-runtime", FAILURE, {
    en: `${path} would be built into the runtime's own file: rename it`,
    ru: `${path} занял бы файл среды исполнения: переименуйте его`,
  });
}

export function mainNotBuilt(path: string): Problem {
  return wrongUsage({
    en: `--main names ${path}, which is not one of the sources of this build`,
    ru: `в --main указан файл ${path}, которого нет среди исходных файлов этой сборки`,
  });
}

export function noCommonFolder(): Problem {
  return new Problem("no-common-folder", FAILURE, {
    en: "the sources are on different drives: build them separately",
    ru: "исходные файлы лежат на разных дисках: соберите их по отдельности",
  });
}

export function wrongUsage(wording: Wording): Problem {
  return new Problem("wrong-usage", WRONG_USAGE, wording);
}

/** Anything that is not already a problem is a bug of ours. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const reason = String(error).split("\n")[0];
  return new Problem("internal-error", FAILURE, {
    en: `internal error (${reason}): please report it, with the program that caused it`,
    ru: `внутренняя ошибка (${reason}): пожалуйста, сообщите о ней и приложите программу`,
  });
}

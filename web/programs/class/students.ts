// Whose each file is, by the name that the course platform gave it.

import type { HandedIn } from "./unpack.js";

export interface Student {
  /** Empty for a file that no platform has named, which then has a row to itself. */
  name: string;
  /** Moodle's number for the student in this assignment, by which a grading worksheet knows them. */
  participant?: string;
  /** Each path is without the platform's own part. */
  files: HandedIn[];
}

/** `Li Wei_2041_assignsubmission_file/line.c`. Without folders, and before Moodle 4.1, it has a `_` there. */
const MOODLE = /^(?:.*?\/)??([^/]*)_(\d+)_assignsubmission_([a-z]+)_?\/?(.+)$/s;
/** `liwei_LATE_5512_90331_line.c`: the student's number, and then the file's. */
const CANVAS = /^([^_/]*)_(?:LATE_)?(\d+)_\d+_(.+)$/s;

interface Owned extends Omit<Student, "files"> {
  key: string;
  file: HandedIn;
}

function inMoodle(file: HandedIn): Owned | undefined {
  const [, name = "", participant, plugin, path = ""] = MOODLE.exec(file.path) ?? [];
  if (!participant) return undefined;
  // Text that was typed into Moodle comes as a web page, and would be run as one.
  const own =
    plugin === "file"
      ? { ...file, path }
      : { path, unread: { pattern: "@class.onlineText", terms: [] } };
  return { key: `${name} ${participant}`, name, participant, file: own };
}

function inCanvas(file: HandedIn): Owned | undefined {
  const [, name, id, path = ""] = CANVAS.exec(file.path) ?? [];
  return id ? { key: id, name: name || id, file: { ...file, path } } : undefined;
}

/** In order of name. Two students of one name stay apart, since their numbers differ. */
export function byStudent(files: HandedIn[]): Student[] {
  // Canvas's pattern is weak: a file that is called lab_1_2_line.c fits it. So all must fit.
  const ownerOf = files.every(inCanvas) ? inCanvas : inMoodle;
  const students = new Map<string | HandedIn, Student>();
  for (const each of files) {
    const { key, file, ...who } = ownerOf(each) ?? { key: each, name: "", file: each };
    students.set(key, { ...who, files: [...(students.get(key)?.files ?? []), file] });
  }
  return [...students.values()].sort((a, b) => a.name.localeCompare(b.name));
}

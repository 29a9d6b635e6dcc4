import { commentAt, type CommentAt } from "../../generator/read/cursor/comment-at.js";
import type { View } from "../../generator/read/cursor/view.js";
import type { Subject } from "../answers/answers.js";
import type { Study } from "../workspace/study.js";

/** A place in a comment whose tags are read, as one project sees it. */
export interface Spot {
  readonly study: Study;
  readonly view: View;
  readonly comment: CommentAt;
  readonly offset: number;
}

export function viewsOf({ file, studies }: Subject): { study: Study; view: View }[] {
  return studies.flatMap((study) => {
    const view = study.views.get(file.real);
    return view ? { study, view } : [];
  });
}

export function spotsAt(subject: Subject, offset: number): Spot[] {
  return viewsOf(subject).flatMap(({ study, view }) => {
    const comment = commentAt(view, offset);
    return comment?.kind ? { study, view, comment, offset } : [];
  });
}

/** Defines the elements of the answer side. */

import "./help.ts";
import "./model.ts";
import "./proof.ts";
import "./steps.ts";
import "./verdict.ts";

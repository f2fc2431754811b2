// Who is calling, and what their role allows.

const ROLES = ['scorer', 'reader', 'modeller', 'admin'];

let caller;

/** Takes GET /me. */
export const learnCaller = (me) => (caller = me);

export const needsKey = () => caller.accessControl;

export const callerName = () => caller.name;

/** Each role includes those before it. The form that signs in has no caller yet. */
export const may = (role) => !caller || ROLES.indexOf(caller.role) >= ROLES.indexOf(role);

/** Why the caller may not act; null if they may. */
export const lacking = (role) => (may(role) ? null : `This needs the role ${role}, and yours is ${caller.role}.`);

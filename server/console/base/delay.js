// Waiting in an async function.

/** @param {number} milliseconds @returns {Promise<void>} */
export const delay = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

import React, { useId } from 'react';

/** A form with what a component library leaves behind: generated ids and a hashed class. */
export function Signup() {
  const [email, hint, news] = [useId(), useId(), useId()];
  return (
    <form className="signup css-1x9kq2">
      <label htmlFor={email}>Email</label>
      <input id={email} type="email" aria-describedby={hint} />
      <p id={hint}>We send one letter a month.</p>
      <input id={news} type="checkbox" />
      <label htmlFor={news}>Also send offers</label>
    </form>
  );
}

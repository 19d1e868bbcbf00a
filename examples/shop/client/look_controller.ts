import { Controller } from "@hotwired/stimulus";

/** Turbo keeps the classes of the html element, so this changes them now, and the cookie does on the next full load. */
export default class extends Controller {
  toggle(): void {
    const { classList } = document.documentElement;
    const isNext = classList.toggle("p-theme-next");
    classList.toggle("p-theme-light", !isNext);
    document.cookie = `look=${isNext ? "next" : "classic"}; path=/; SameSite=Lax`;
  }
}

// What was released and what users stored, as far as only a browser can check it. tests/released has the rest.

import { readFileSync } from "node:fs";
import { expect, test } from "../support/paygo.ts";
import { ROOT } from "../support/server.ts";

interface Lesson {
  title: string;
  steps: { question: string }[];
}

const FIXTURES = `${ROOT}tests/fixtures`;
const fixture = (path: string): string => readFileSync(`${FIXTURES}/${path}`, "utf8");

test("every brief keeps its own page and its preview", async ({ site, request }) => {
  for (const preset of (JSON.parse(fixture("released/addresses.json")) as { briefs: string[] }).briefs) {
    const page = await (await request.get(`${site.url}${preset}.html`)).text();
    expect(/data-still="([^"]*)"/.exec(page)?.[1]).toBe(`#/?v=1&amp;preset=${preset}`);
    await expect(await request.get(`${site.url}previews/${preset}.png`)).toBeOK();
  }
});

test("a stored draft and theme are there at the next visit", async ({ paygo, page }) => {
  const draft = fixture("v1/lessons/draft.json");
  await page.goto(`${paygo.url}licences.txt`);
  await page.evaluate((draft) => Object.assign(localStorage, { "paygo.lesson": draft, "paygo.theme": "dark" }), draft);
  await paygo.open("#/lessons?show.editor=yes");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const [saved] = JSON.parse((await paygo.download(paygo.button("Save as a file"))).toString()) as Lesson[];
  // A draft gets its name when it is saved.
  expect([{ ...saved, id: "" }]).toEqual(JSON.parse(draft));
});

test("a student's stored link opens the lesson with their changes", async ({ paygo, page }) => {
  await paygo.open(fixture("v1/lesson-with-a-students-changes.link").trim());
  const [lesson] = JSON.parse(fixture("v1/lessons/draft.json")) as [Lesson];
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(lesson.title);
  for (const { question } of lesson.steps) await expect(page.getByRole("heading", { name: question })).toBeVisible();
  // The student moved the discount rate to 4%.
  await expect(page.locator(".answer").first()).toContainText("17.8%");
});

test("a stored lesson file opens with all of its lessons", async ({ paygo, page }) => {
  await paygo.open("#/lessons?show.lesson=none");
  await page.locator('.hero input[type="file"]').setInputFiles(`${FIXTURES}/v1/lessons/with-answers.json`);
  await expect(page).toHaveURL(/[?&](z|show\.lessons)=/);
  const lessons = JSON.parse(fixture("v1/lessons/with-answers.json")) as Lesson[];
  await expect(page.locator(".lesson-list h2")).toHaveText(lessons.map(({ title }) => title));
});

// Shows the signal that is chosen.

const sections = document.querySelectorAll(".signal");
const choice = document.getElementById("choice");
const sharedDrawing = await readDrawing();

async function showChosen() {
  const index = choice?.selectedIndex ?? 0;
  const signal = await readSignal(index);
  if (choice !== null && choice.selectedIndex !== index) {
    return; // A later choice has overtaken this one.
  }
  const previous = document.querySelector(".signal.chosen");
  previous.classList.remove("chosen", "pointing", "painted");
  releasePanels(previous);
  readout.replaceChildren();
  paintPanels(sections[index], sharedDrawing, signal);
  attachReadout(sections[index], sharedDrawing, signal);
  sections[index].classList.add("chosen", "painted");
}

choice?.addEventListener("change", showChosen);
await showChosen();

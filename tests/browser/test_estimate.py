"""The estimator as a resident uses it."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.visitor import total


def kwh(page):
    return page.get_by_label("Electricity used")


def test_a_resident_types_kwh_and_sees_an_itemised_bill(visit):
    page = visit("estimate/")
    expect(page.get_by_label("Rate", exact=True)).to_have_value("A-1")
    expect(page.locator("#calculator form input:visible")).to_have_count(1)
    kwh(page).click()
    page.keyboard.type("750")  # replaces the starting value
    expect(total(page)).to_have_text("$119.39")
    amounts = ["$9.50", "$25.94", "$12.93", "$26.20", "$44.82"]
    expect(page.locator(".bill tbody .num")).to_have_text(amounts)
    expect(page.locator(".shares__key li").last).to_have_text("Energy charge 37.5%")
    expect(page.locator(".notes")).to_contain_text("adjustments")
    expect(page.locator(".estimate__comparison")).to_contain_text("4% below the average")
    assert page.url.endswith("estimate/#rate=A-1&kwh=750")


def test_the_address_keeps_what_was_typed_even_if_the_engine_is_slow_to_answer(visit):
    page = visit("estimate/")
    expect(total(page)).to_be_visible()
    page.evaluate("() => { Worker.prototype.postMessage = () => {} }")
    kwh(page).fill("750")
    expect(page).to_have_url(re.compile("#rate=A-1&kwh=750$"))
    expect(total(page)).to_have_count(0)


def test_on_a_phone_the_total_is_repeated_under_the_field_being_typed_in(visit):
    page = visit("estimate/", width=360)
    echo = page.locator(".calculator__echo")
    kwh(page).fill("750")
    expect(total(page)).to_have_text("$119.39")
    words = echo.evaluate("(line) => getComputedStyle(line, '::before').content")
    assert words == '"Estimated bill: $119.39"'
    assert echo.bounding_box()["y"] - kwh(page).bounding_box()["y"] < 80
    kwh(page).fill("75x")
    expect(echo).to_have_attribute("data-words", "")


def test_it_starts_from_each_rates_average_until_something_is_typed(visit):
    page = visit("estimate/")
    expect(total(page)).to_have_text("$123.79")
    expect(kwh(page)).to_have_value("780")
    expect(kwh(page)).to_have_accessible_description(re.compile("average month on this rate"))
    page.select_option("[name=rate]", "CI-6")
    expect(page.locator(".estimate__headline")).to_contain_text("on rate CI-6")
    expect(kwh(page)).not_to_have_value("780")
    kwh(page).fill("")
    expect(page.get_by_text("The result will appear here")).to_be_visible()
    page.reload()
    expect(page.get_by_text("The result will appear here")).to_be_visible()


def test_fields_follow_the_rate_and_keep_what_was_typed(visit):
    page = visit("estimate/#rate=CI-7&kwh=54000&kw=180")
    expect(total(page)).to_have_text("$8,159.50")
    page.select_option("[name=rate]", "A-1")
    kwh(page).fill("750")
    expect(total(page)).to_have_text("$119.39")
    expect(page.locator("[name=kw]")).to_have_count(0)
    assert page.url.endswith("#rate=A-1&kwh=750")
    page.select_option("[name=rate]", "CI-7")
    kwh(page).fill("54,000")
    expect(page.locator("[name=kw]")).to_have_value("180")
    expect(total(page)).to_have_text("$8,159.50")


def test_lights_are_counted_by_size(visit):
    page = visit("estimate/#rate=15")
    page.get_by_label("250 watts").fill("2")
    expect(total(page)).to_have_text("$33.45")
    page.select_option("[name=rate]", "16")
    page.get_by_label("Your own rate").select_option("CI-6")
    kwh(page).fill("210")
    expect(total(page)).to_have_text("$33.26")
    page.reload()
    expect(total(page)).to_have_text("$33.26")
    expect(page.get_by_label("250 watts")).to_have_value("2")


def test_readings_and_options_as_people_type_them(visit):
    page = visit("estimate/")
    page.get_by_text("Use two meter readings").click()
    page.get_by_label("Previous reading").fill("12,000")
    page.get_by_label("Current reading").fill(" 12750 kWh")
    expect(total(page)).to_have_text("$119.39")
    page.get_by_text("More options").click()
    page.get_by_label("PCA from your bill").fill("(0.0099)")
    expect(total(page)).to_have_text("$111.96")
    page.get_by_label("PCA from your bill").fill("$.0125")
    page.get_by_label("farm discount").check()
    page.get_by_label("Use the prices on").fill("1/15/2016")
    expect(total(page)).to_have_text("$115.89")
    page.reload()
    expect(total(page)).to_have_text("$115.89")
    expect(page.get_by_label("farm discount")).to_be_visible()
    expect(page.get_by_label("PCA from your bill")).to_have_value("$.0125")


def test_the_page_follows_its_address(visit):
    page = visit("estimate/#rate=a1&kwh=750&farm=1")
    expect(total(page)).to_have_text("$107.45")
    page.evaluate("location.hash = 'rate=A-5&kwh=600'")
    expect(total(page)).to_have_text("$81.21")
    page.go_back()
    expect(total(page)).to_have_text("$107.45")
    page.get_by_role("link", name="Skip to").press("Enter")
    expect(page).to_have_url(re.compile("#rate=a1&kwh=750&farm=1$"))
    expect(total(page)).to_have_text("$107.45")


def test_a_copied_link_holds_the_starting_value_too(visit):
    page = visit("estimate/", permissions=["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy link").click()
    expect(page.get_by_text("Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").endswith("/#rate=A-1&kwh=780")


def test_a_total_is_withdrawn_in_the_same_instant_as_its_inputs(visit):
    page = visit("estimate/#rate=A-1&kwh=750")
    expect(total(page)).to_have_text("$119.39")
    left = kwh(page).evaluate(
        """(input) => {
          for (const text of ["7", "75", "500"]) {
            input.value = text;
            input.dispatchEvent(new Event("input"));
          }
          const foot = document.querySelector(".bill tfoot .num");
          return [document.querySelector("[data-testid=bill-total]"),
            foot && getComputedStyle(foot).webkitTextFillColor];
        }"""
    )
    assert left == [None, "rgba(0, 0, 0, 0)"]
    expect(total(page)).to_have_text("$82.77")


@pytest.mark.parametrize("paper", ["Letter", "A4"])
def test_a_long_estimate_prints_on_one_page(visit, paper):
    inputs = "rate=CI-7&kwh=54000&kw=180&farm=1&pca=.01&sales-tax=1&dwellings=9"
    page = visit(f"estimate/#{inputs}&from=2015-09-16&to=2015-10-27")
    expect(total(page)).to_be_visible()
    page.emulate_media(media="print")
    expect(page.locator("#calculator form")).to_be_hidden()
    expect(page.locator(".calculator__printed")).to_contain_text("54000")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 1


def test_without_javascript_it_points_to_the_sample_bills(visit):
    page = visit("estimate/", java_script_enabled=False)
    expect(page.get_by_text("needs JavaScript")).to_be_visible()
    expect(page.get_by_text("Loading the calculator")).to_be_hidden()

require_relative "support"

class RowsController < ApplicationController
  TABLE = <<~ERB
    <%= polaris_index_table headings: %w[Name Actions], promoted_bulk_actions: [
          { content: "Tag", url: "/rows/tags" }, { content: "Remove", url: "/rows", method: :delete },
          { content: "Share", url: "https://shop.example/rows" }
        ] do %>
      <% [ 1, 2 ].each do |id| %>
        <%= polaris_index_table_row id: id, selected: id == 2 do %>
          <%= polaris_index_table_cell do %>
            <%= polaris_button_to "Drop \#{id}", "/rows/\#{id}", method: :delete, params: { why: "a&b" } %>
          <% end %>
          <%= polaris_index_table_cell content: polaris_row_actions(actions: [
                { content: "Delete \#{id}", url: "http://localhost/rows/\#{id}", method: :delete },
                { content: "Send \#{id}", url: "https://shop.example/rows/\#{id}", method: :post }
              ]) %>
        <% end %>
      <% end %>
    <% end %>
    <%= polaris_button_to "Empty", "/rows/all", method: :delete %>
    <%= polaris_button content: "Save", submit: true %>
  ERB
  FORMS = [
    'polaris_form action: "/rows", method: :patch',
    'render "polaris/form", action: "/rows", method: :patch',
    'polaris_form_with url: "/rows", method: :patch',
    'form_with url: "/rows", method: :patch',
    'form_for :row, url: "/rows", method: :patch',
    'form_tag "/rows", method: :patch'
  ].freeze

  def index
    render inline: "<%= #{FORMS[params[:form].to_i]} do %>#{TABLE}<% end %>"
  end

  def elsewhere
    render inline: <<~ERB
      <%= polaris_form_with url: "https://shop.example/cart" %><%= polaris_form_with url: "//localhost:81/cart", method: :patch %>
      <%= polaris_form_with url: { controller: "rows", action: "index", host: "shop.example", only_path: false } %>
      <%= polaris_button_to "Send", "https://shop.example/cart" %>
    ERB
  end

  def change
    render plain: [ request.request_method, request.path, *params[:ids], *params[:why] ].join(" ")
  end
end

Rails.application.routes.append do
  get "rows", to: "rows#index"
  get "elsewhere", to: "rows#elsewhere"
  match "rows(/:id)", to: "rows#change", via: %i[post patch delete]
end
Rails.application.reload_routes!

class RowActionsTest < ViewTest
  def owner(html, control)
    control["form"] ? html.at_css("form[id='#{control["form"]}']") : control.ancestors("form").first
  end

  def button(html, label)
    html.css("button").find { |one| one.text.squish == label }
  end

  # Presses a button as a browser without script does.
  def press(html, label)
    pressed = button(html, label)
    form = owner(html, pressed)
    fields = html.css("input[name]:not([disabled]), button[name]").select do |field|
      field.name == "button" ? field == pressed : owner(html, field) == form && (field["type"] != "checkbox" || field["checked"])
    end
    body = URI.encode_www_form(fields.map { |field| [ field["name"], field["value"] ] })
    browser.post(pressed["formaction"] || form["action"], params: body)
    browser.response.ok? ? browser.response.body : browser.response.status
  end

  RowsController::FORMS.each_with_index do |form, index|
    test "inside #{form}, each button sends its own method to its own address" do
      browser.get "/rows?form=#{index}"
      html = page
      assert_equal [ "DELETE /rows/1", "DELETE /rows/1 a&b", "DELETE /rows/2 a&b", "DELETE /rows/all" ],
        [ "Delete 1", "Drop 1", "Drop 2", "Empty" ].map { |label| press(html, label) }
      assert_equal [ "POST /rows/tags 2", "DELETE /rows 2", "PATCH /rows 2" ], %w[Tag Remove Save].map { |label| press(html, label) }

      assert_nil owner(html, button(html, "Send 1")), "a form with the token must not serve another host"
      assert_equal "button", button(html, "Share")["type"]
    end
  end

  test "a form for another host has no token" do
    browser.get "/elsewhere"
    assert_equal 4, page.css("form").size
    assert_empty page.css("[name=authenticity_token]")
  end

  test "a button's form stays in a template, from where a script copies it" do
    html = render(<<~ERB)
      <%= form_with url: "/rows" do %><template><%= polaris_button_to "Drop", "/rows/NEW_RECORD" %></template><% end %>
    ERB
    assert_match %r{<template><form[^>]* action="/rows/NEW_RECORD"}, html.to_html
  end
end

# A model with a column of every kind, beside the example's own.
ActiveRecord::Schema.define do
  create_table :lamps do |t|
    t.string :name
    t.text :notes
    t.integer :status
    t.integer :stock
    t.decimal :price, precision: 8, scale: 2
    t.boolean :lit
    t.date :sold_on
    t.datetime :checked_at
    t.json :colors, default: []
    t.references :vendor
  end

  create_table :bulbs do |t|
    t.string :name
    t.references :lamp
  end
end

class Lamp < ApplicationRecord
  belongs_to :vendor, optional: true
  has_many :bulbs
  accepts_nested_attributes_for :bulbs, allow_destroy: true
  enum :status, { draft: 0, on_sale: 1, archived: 2 }
  validates :name, presence: true

  def self.ransackable_attributes(_ = nil) = %w[name status stock price lit sold_on vendor_id]
  def self.ransackable_associations(_ = nil) = []
end

class Bulb < ApplicationRecord
  belongs_to :lamp
  validates :name, presence: true
end

class ViewTest
  # As `render`, in a request for this address.
  def render_at(address, source, **locals)
    path, query = address.split("?")
    renderer = ApplicationController.renderer.new("PATH_INFO" => path, "QUERY_STRING" => query.to_s)
    Nokogiri::HTML5.fragment(renderer.render(inline: source, locals: locals, layout: false))
  end

  def texts(html, selector)
    html.css(selector).map { |element| element.text.squish }
  end

  def refusal(source, **locals)
    assert_raises(ActionView::Template::Error) { render(source, **locals) }.message
  end
end

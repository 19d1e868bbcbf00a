require_relative "support"

# The details page of Storybook shows its ERB with the form builder, beside a picture that Node draws.
class DetailsPageTest < ViewTest
  PAGE = JSON.parse(ENV.fetch("DETAILS_PAGE"))

  class Item < ApplicationRecord
    self.table_name = "products"
    attribute :cost, :decimal
    attribute :vendor, :string
    attribute :status, :string
    enum :status, { active: "active", draft: "draft" }

    #: () -> ActiveModel::Name
    def self.model_name = Product.model_name
  end

  class Order
    include ActiveModel::Model

    attr_accessor :id, :name

    #: () -> ActiveModel::Name
    def self.model_name = ActiveModel::Name.new(self, nil, "Order")

    #: () -> bool
    def persisted? = true
  end

  test "the snippet shows and submits what its picture does" do
    Rails.application.routes.draw { resources :products, :orders }
    product = Item.new(id: 1).tap { |item| item.define_singleton_method(:persisted?) { true } }
    product.assign_attributes(title: "Linen shirt", price: "74.95", cost: "32.45", taxable: true, status: "active", vendor: "Harbour Goods")
    orders = [ 1002, 1001 ].map { |id| Order.new(id:, name: "##{id}") }
    pasted = ApplicationController.render(inline: PAGE["erb"], assigns: { product:, orders: }, layout: false)

    assert_equal(*[ PAGE["html"], pasted ].map { |html| facts_of(Nokogiri::HTML5.fragment(html)) })
  end

  private

  #: (Nokogiri::HTML5::DocumentFragment) -> Array[untyped]
  def facts_of(html)
    addresses = html.css("a, form").map { |node| node["href"] || node["action"] }
    html.css(".Polaris-Text--visuallyHidden").remove
    [ html.text.split, addresses, submitted(html).slice("_method", "product") ]
  end
end

# How to look after some of a shop's products.
class Manual < ApplicationRecord
  has_many_attached :files
  broadcasts_refreshes_to ->(manual) { [ manual.shop_domain, :manuals ] }

  normalizes :product_ids, with: :compact_blank.to_proc
  validates :title, presence: true

  def to_text
    "#{title}\n\n#{body}\n"
  end
end
